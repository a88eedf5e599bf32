export const DEFAULTS = {
  counter: '{count}',
  counterWithMax: '{count}/{max}',
};
