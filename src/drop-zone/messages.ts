export const DEFAULTS = {
  choose: 'Choose files',
};
