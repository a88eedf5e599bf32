// Dutch. Translated by a language model, and not reviewed by a speaker.
import { addMessages, type Messages } from '../messages.js';

const messages: Messages = {
  // Dragging
  handle: '{item} verplaatsen',
  instructions: 'Druk op de spatiebalk om een item op te pakken.',
  item: 'item',
  items: { one: '{count} item', other: '{count} items' },
  list: 'de lijst',
  zone: 'het neerzetgebied',
  place: '{list}, positie {position} van {count}',
  pickedUp: '{item} opgepakt.',
  pickedUpFrom: '{item} opgepakt uit {place}.',
  help: 'Ga met de pijltoetsen of Tab naar een plek, of zoek de knop ervan. De spatiebalk zet neer, Escape annuleert.',
  putBefore: '{item} vóór {other} plaatsen',
  putAfter: '{item} na {other} plaatsen',
  swapWith: '{item} omwisselen met {other}',
  dropHere: 'Neerzetten in {list}',
  over: '{item}: {place}.',
  overSwap: '{item} omwisselen met {other}: {place}.',
  waiting: 'Bezig met neerzetten van {item}.',
  moved: '{item} verplaatst naar {place}.',
  copied: '{item} gekopieerd naar {place}.',
  linked: '{item} gekoppeld aan {place}.',
  swapped: '{item} omgewisseld met {other}.',
  cancelled: '{item} niet verplaatst.',
  refused: 'Kan {item} niet neerzetten in {list}.',
  selection: 'Geselecteerd',
  selected: '{item} geselecteerd, {count} in totaal.',
  deselected: '{item} gedeselecteerd, nog {count} over.',
  cleared: 'Niets geselecteerd.',

  // Tree
  treePlace: '{list}, niveau {level}, positie {position} van {count}',
  putInside: '{item} in {other} plaatsen',
  opened: '{item} geopend.',
  expand: '{item} uitvouwen',
  collapse: '{item} samenvouwen',
  loading: 'Laden',

  // Files and text from outside the page
  choose: 'Bestanden kiezen',
  files: { one: '{count} bestand', other: '{count} bestanden' },
  text: 'tekst',
  received: '{item} neergezet in {list}.',
  draggedOut: 'Kopie van {item} neergezet.',
  onClipboard: '{item} naar het klembord gekopieerd.',

  // Editable
  save: 'Opslaan',
  cancel: 'Annuleren',
  changeRefused: 'Deze wijziging is niet geaccepteerd.',

  // Card
  toggle: 'Details',

  // Textarea
  counter: '{count}',
  counterWithMax: '{count}/{max}',
};

addMessages('nl', messages);

export default messages;
