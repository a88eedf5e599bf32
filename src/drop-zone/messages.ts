export const DEFAULTS = {
  choose: 'Choose files',
  files: '{count} files',
  text: 'text',
  received: 'Dropped {item} on {list}.',
};
