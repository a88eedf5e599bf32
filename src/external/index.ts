// Turns on the `external` attribute: drags, copies and pastes that leave the document.
import { prepareForClipboard } from '../drag/input/external/clipboard.js';
import { dragNatively } from '../drag/input/external/native-drag.js';
import { findDelivery } from '../drag/input/external/receive.js';
import { participants } from '../drag/model/participants.js';
import { EXTERNAL } from '../drag/options/external.js';

// The first copy of the library on a page serves the others.
if (!EXTERNAL.update) {
  Object.assign(EXTERNAL, { dragNatively, findDelivery, update: prepareForClipboard });
  participants.all().forEach(prepareForClipboard);
}
