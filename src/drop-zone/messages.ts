export const DEFAULTS = {
  choose: 'Choose files',
  dropHere: 'Drop on {list}',
  files: '{count} files',
  text: 'text',
  received: 'Dropped {item} on {list}.',
};
