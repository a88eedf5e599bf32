export const DEFAULTS = {
  save: 'Save',
  cancel: 'Cancel',
  /** An editable's own `messages` call this `refused`. For the page, that is a message of drags. */
  changeRefused: 'This change was not accepted.',
};
