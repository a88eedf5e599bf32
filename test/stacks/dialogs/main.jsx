import { createRoot } from 'react-dom/client';
import { CONTENTS } from './fields.jsx';
import { KITS } from './kits.jsx';

window.closeCount = 0;

/** Resolves when the dialog is open. It counts the requests to close, and ignores them. */
window.openDialog = (kit, content, autoFocus) =>
  new Promise((resolve) => {
    const Dialog = KITS[kit];
    const onClose = (event) => {
      event?.preventDefault?.();
      window.closeCount++;
    };
    createRoot(document.querySelector('#root')).render(
      <Dialog onOpen={() => resolve()} onClose={onClose}>
        {CONTENTS[content](autoFocus)}
      </Dialog>,
    );
  });
