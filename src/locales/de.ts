// German. Translated by a language model, and not reviewed by a speaker.
import { addMessages, type Messages } from '../messages.js';

const messages: Messages = {
  // Dragging
  handle: '{item} verschieben',
  instructions: 'Drücken Sie die Leertaste, um ein Element aufzunehmen.',
  item: 'Element',
  items: { one: '{count} Element', other: '{count} Elemente' },
  list: 'Liste',
  zone: 'Ablagebereich',
  place: '{list}, Position {position} von {count}',
  pickedUp: '{item} aufgenommen.',
  pickedUpFrom: '{item} aufgenommen. {place}.',
  help: 'Gehen Sie mit den Pfeiltasten oder der Tabulatortaste zu einer Stelle, oder suchen Sie deren Schaltfläche. Die Leertaste legt ab, Escape bricht ab.',
  putBefore: '{item} vor {other} ablegen',
  putAfter: '{item} nach {other} ablegen',
  swapWith: '{item} mit {other} tauschen',
  dropHere: 'Ablegen in: {list}',
  over: '{item}: {place}.',
  overSwap: '{item} mit {other} tauschen: {place}.',
  waiting: 'Ablegen läuft: {item}.',
  moved: '{item} verschoben. Ziel: {place}.',
  copied: '{item} kopiert. Ziel: {place}.',
  linked: '{item} verknüpft. Ziel: {place}.',
  swapped: '{item} mit {other} getauscht.',
  cancelled: '{item} nicht verschoben.',
  refused: '{item}: Ablegen in {list} nicht möglich.',
  selection: 'Ausgewählt',
  selected: '{item} ausgewählt, insgesamt {count}.',
  deselected: '{item} abgewählt, noch {count} ausgewählt.',
  cleared: 'Nichts ausgewählt.',

  // Tree
  treePlace: '{list}, Ebene {level}, Position {position} von {count}',
  putInside: '{item} in {other} ablegen',
  opened: '{item} geöffnet.',
  expand: '{item} aufklappen',
  collapse: '{item} zuklappen',
  loading: 'Wird geladen',

  // Files and text from outside the page
  choose: 'Dateien auswählen',
  files: { one: '{count} Datei', other: '{count} Dateien' },
  text: 'Text',
  received: '{item} abgelegt. Ziel: {list}.',
  draggedOut: 'Kopie von {item} abgelegt.',
  onClipboard: '{item} in die Zwischenablage kopiert.',

  // Editable
  save: 'Speichern',
  cancel: 'Abbrechen',
  changeRefused: 'Diese Änderung wurde nicht übernommen.',

  // Card
  toggle: 'Details',

  // Textarea
  counter: '{count}',
  counterWithMax: '{count}/{max}',
};

addMessages('de', messages);

export default messages;
