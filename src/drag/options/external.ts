// `external`. Its hooks come with `cardstock-elements/external`, so that other pages do not load them.
import { windowOf } from '../../dom/windows.js';
import { sharedByCopies } from '../../runtime/shared-state.js';
import { warnOnce } from '../../runtime/warn.js';
import type { DragOption, Participant } from '../model/participants.js';

declare module '../model/participants.js' {
  interface DragOption {
    /** Is called when a participant's settings or items may have changed. */
    update?(participant: Participant): void;
  }
}

export const EXTERNAL = sharedByCopies<DragOption>('external', {});

export function updateExternal(participant: Participant): void {
  const { host } = participant;
  if (EXTERNAL.update || !host.external) return EXTERNAL.update?.(participant);
  const warn = (): void => {
    if (!EXTERNAL.update) warnOnce(host, "external needs import 'cardstock-elements/external'.");
  };
  // A later script may still bring the import.
  if (host.ownerDocument.readyState === 'complete') setTimeout(warn);
  else windowOf(host).addEventListener('load', warn, { once: true });
}
