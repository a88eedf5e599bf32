// All that the elements may use of the engine. What users may import is in exports.ts.
export { announce } from './dom/announcer.js';
export { isCopy } from './dom/clone.js';
export { consume, guarded, pathOf } from './dom/listen.js';
export { authorAttribute, describeHost, setManagedAttribute } from './dom/managed-attributes.js';
export { rectOf, styleOf } from './dom/measure.js';
export { keepFocusThroughMorphs } from './dom/morph-focus.js';
export { isElement, isHtml, isText } from './dom/nodes.js';
export { isRendered, composedAncestors, isField, rootOf } from './dom/tree.js';
export { cancelDragsOf } from './drag.js';
export { claimGrip, findGrip, hasKeys, INTERACTIVE } from './input/grip.js';
export { listenForDrags } from './input/listeners.js';
export { neighbourFor } from './input/neighbour.js';
export { OutsideDrops } from './input/outside-drops.js';
export { hoverOverRows } from './input/outside-hover.js';
export { applyDrop, copyWithNewIdentity, type Drop } from './math/apply-drop.js';
export { indicesAround } from './math/gap-index.js';
export {
  bisect,
  clamp,
  nearest,
  startOf,
  type Direction,
  type Flow,
  type Point,
  type Rect,
} from './math/geometry.js';
export type { DraggedItems } from './model/dragged-items.js';
export { focusItem, handleOf, placeNameOf, registerHandle } from './model/handles.js';
export { ItemList, type Position } from './model/item-list.js';
export { isDragged, isLocked, isPinned, keyOf, SELECTED } from './model/items.js';
export { say, type DragMessages, type Message } from './model/messages.js';
export { warnOfConflicts } from './model/list-options.js';
export { labelOf, nameOf, spokenNameOf } from './model/names.js';
export {
  acceptedTypes,
  participants,
  takesFiles,
  type CanDrop,
  type Host,
  type MakePreview,
  type Outline,
  type Participant,
} from './model/participants.js';
export { endIndexOf, isFree, type Place } from './model/place.js';
export { moveItem } from './move-item.js';
export { MarkedPlace } from './view/marked-place.js';
export type { Mark } from './view/marker.js';
export { markerStyles } from './view/marker-styles.js';
export { customPlacements } from './view/open-placement.js';
export type { Chooser, PlacementOptions, PointerAim } from './view/placement.js';
export { rememberLayout } from './view/slide.js';
