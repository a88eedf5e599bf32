// The focus traps of Bootstrap 5 and MUI 9 miss a control in a shadow root. Until they look there,
// its host needs `tabindex="0"`, which with `delegatesFocus` adds no second stop.
import { passes } from './node-types.js';

/** Bootstrap sets the role only as a dialog opens, and MUI's plain modals have none. */
const DIALOGS = '[role=dialog],[role=alertdialog],[aria-modal],.modal,.offcanvas,.MuiModal-root';

/** Elsewhere the host gets no attribute, which a framework could take for a hydration mismatch. */
export const isInDialog = (element: Element): boolean => !!element.closest(DIALOGS);

/** Whether an event passes through a dialog or popover of any kind, also one in a shadow root. */
export const passesDialog = (event: Event): boolean => passes(event, `${DIALOGS},dialog,[popover]`);
