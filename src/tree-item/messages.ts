/** A new message also needs a line in each file of src/locales/. */
export const DEFAULTS = {
  expand: 'Expand {item}',
  collapse: 'Collapse {item}',
  loading: 'Loading',
};
