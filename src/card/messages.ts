export const DEFAULTS = {
  toggle: 'Details',
};
