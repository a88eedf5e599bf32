import MuiDialog from '@mui/material/Dialog';
import * as Radix from '@radix-ui/react-dialog';
import { Modal } from 'bootstrap';
import { useEffect, useRef } from 'react';

function RadixKit({ onOpen, onClose, children }) {
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Content aria-describedby={undefined} onFocus={onOpen}>
          <Radix.Title>Order</Radix.Title>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

function MuiKit({ onOpen, onClose, children }) {
  return (
    <MuiDialog open onClose={onClose} slotProps={{ transition: { onEntered: onOpen } }}>
      {children}
    </MuiDialog>
  );
}

function BootstrapKit({ onOpen, onClose, children }) {
  const modal = useRef();
  useEffect(() => {
    modal.current.addEventListener('shown.bs.modal', onOpen);
    modal.current.addEventListener('hide.bs.modal', onClose);
    new Modal(modal.current).show();
  }, [onOpen, onClose]);
  return (
    <div className="modal" tabIndex={-1} ref={modal}>
      <div className="modal-dialog">
        <div className="modal-content">{children}</div>
      </div>
    </div>
  );
}

export const KITS = { Radix: RadixKit, MUI: MuiKit, Bootstrap: BootstrapKit };
