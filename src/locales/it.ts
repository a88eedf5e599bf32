// Italian. Translated by a language model, and not reviewed by a speaker.
import { addMessages, type Messages } from '../messages.js';

const messages: Messages = {
  // Dragging
  handle: 'Sposta {item}',
  instructions: 'Premi la barra spaziatrice per prendere un elemento.',
  item: 'elemento',
  items: { one: '{count} elemento', many: '{count} di elementi', other: '{count} elementi' },
  list: 'elenco',
  zone: 'area di rilascio',
  place: '{list}, posizione {position} di {count}',
  pickedUp: 'Hai preso {item}.',
  pickedUpFrom: 'Hai preso {item}. Origine: {place}.',
  help: 'Raggiungi una posizione con le frecce o Tab, oppure cerca il suo pulsante. Barra spaziatrice per rilasciare, Esc per annullare.',
  putBefore: 'Metti {item} prima di {other}',
  putAfter: 'Metti {item} dopo {other}',
  swapWith: 'Scambia {item} con {other}',
  dropHere: 'Rilascia in {list}',
  over: '{item}: {place}.',
  overSwap: 'Scambia {item} con {other}: {place}.',
  waiting: 'Rilascio in corso: {item}.',
  moved: 'Hai spostato {item} in {place}.',
  copied: 'Hai copiato {item} in {place}.',
  linked: 'Hai collegato {item}. Destinazione: {place}.',
  swapped: 'Hai scambiato {item} con {other}.',
  cancelled: 'Spostamento annullato: {item}.',
  refused: 'Impossibile rilasciare {item} in {list}.',
  selection: 'Nella selezione',
  selected: 'Hai selezionato {item}, {count} in totale.',
  deselected: 'Hai deselezionato {item}, {count} nella selezione.',
  cleared: 'Nessuna selezione.',

  // Tree
  treePlace: '{list}, livello {level}, posizione {position} di {count}',
  putInside: 'Metti {item} dentro {other}',
  opened: 'Hai aperto {item}.',
  expand: 'Espandi {item}',
  collapse: 'Comprimi {item}',
  loading: 'Caricamento',

  // Files and text from outside the page
  choose: 'Scegli i file',
  files: '{count} file',
  text: 'del testo',
  received: 'Hai rilasciato {item} in {list}.',
  draggedOut: 'Rilasciata una copia di {item}.',
  onClipboard: 'Copia negli appunti: {item}.',

  // Editable
  save: 'Salva',
  cancel: 'Annulla',
  changeRefused: 'Questa modifica non è stata accettata.',

  // Card
  toggle: 'Dettagli',

  // Textarea
  counter: '{count}',
  counterWithMax: '{count}/{max}',
};

addMessages('it', messages);

export default messages;
