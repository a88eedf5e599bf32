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
  help: 'Verwenden Sie die Pfeiltasten und die Tabulatortaste oder klicken Sie auf eine Stelle. Die Leertaste legt ab, Escape bricht ab.',
  over: '{item}: {place}.',
  waiting: 'Ablegen läuft: {item}.',
  moved: '{item} verschoben. Ziel: {place}.',
  copied: '{item} kopiert. Ziel: {place}.',
  linked: '{item} verknüpft. Ziel: {place}.',
  cancelled: '{item} nicht verschoben.',
  refused: '{item}: Ablegen in {list} nicht möglich.',
  selection: 'Ausgewählt',
  selected: '{item} ausgewählt, insgesamt {count}.',
  deselected: '{item} abgewählt, noch {count} ausgewählt.',
  cleared: 'Nichts ausgewählt.',

  // Drop zone
  choose: 'Dateien auswählen',
  dropHere: 'Ablegen in: {list}',
  files: { one: '{count} Datei', other: '{count} Dateien' },
  text: 'Text',
  received: '{item} abgelegt. Ziel: {list}.',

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
