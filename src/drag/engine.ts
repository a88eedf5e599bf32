// All that the elements may use of the engine. What users may import is in exports.ts.
export { announce } from './dom/announcer.js';
export { isCopy } from './dom/clone.js';
export { consume, guarded, pathOf } from './dom/listen.js';
export { authorAttribute, describeHost, setManagedAttribute } from './dom/managed-attributes.js';
export { keepFocusThroughMorphs } from './dom/morph-focus.js';
export { isElement, isHtml, isText } from './dom/nodes.js';
export {
  adoptSheet,
  isRendered,
  composedAncestors,
  focusedElement,
  isField,
  rootOf,
} from './dom/tree.js';
export { cancelDragsOf } from './drag.js';
export { claimGrip, findGrip, hasKeys, INTERACTIVE } from './input/grip.js';
export { listenForDrags } from './input/listeners.js';
export { neighbourFor } from './input/neighbour.js';
export { askToDrop } from './model/events.js';
export { focusItem, handleOf, placeNameOf, registerHandle } from './model/handles.js';
export { ItemList } from './model/item-list.js';
export { isDragged, isLocked, keyOf, SELECTED } from './model/items.js';
export { say, type DragMessages, type Message } from './model/messages.js';
export { labelOf, nameOf } from './model/names.js';
export {
  acceptedTypes,
  effectsOf,
  participants,
  type CanDrop,
  type DragDetails,
  type Host,
  type MakePreview,
  type Participant,
} from './model/participants.js';
export { moveItem } from './move-item.js';
export { rememberLayout } from './view/slide.js';
