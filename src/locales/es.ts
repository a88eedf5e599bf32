// Spanish. Translated by a language model, and not reviewed by a speaker.
import { addMessages, type Messages } from '../messages.js';

const messages: Messages = {
  // Dragging
  handle: 'Mover {item}',
  instructions: 'Pulsa Espacio para tomar un elemento.',
  item: 'elemento',
  items: { one: '{count} elemento', many: '{count} de elementos', other: '{count} elementos' },
  list: 'la lista',
  zone: 'la zona de destino',
  place: '{list}, posición {position} de {count}',
  pickedUp: 'Has tomado {item}.',
  pickedUpFrom: 'Has tomado {item} de {place}.',
  help: 'Ve a un lugar con las flechas o Tab, o busca su botón. Espacio para soltar, Escape para cancelar.',
  putBefore: 'Colocar {item} antes de {other}',
  putAfter: 'Colocar {item} después de {other}',
  swapWith: 'Intercambiar {item} con {other}',
  dropHere: 'Soltar en {list}',
  over: '{item}: {place}.',
  overSwap: 'Intercambiar {item} con {other}: {place}.',
  waiting: 'Colocando {item}.',
  moved: 'Has movido {item} a {place}.',
  copied: 'Has copiado {item} en {place}.',
  linked: 'Has vinculado {item} a {place}.',
  swapped: 'Has intercambiado {item} con {other}.',
  cancelled: 'Movimiento cancelado: {item}.',
  refused: 'No es posible soltar {item} en {list}.',
  selection: 'En la selección',
  selected: 'Has seleccionado {item}, {count} en total.',
  deselected: 'Has quitado {item} de la selección, {count} en total.',
  cleared: 'No hay nada seleccionado.',

  // Tree
  treePlace: '{list}, nivel {level}, posición {position} de {count}',
  putInside: 'Colocar {item} dentro de {other}',
  opened: 'Has abierto {item}.',
  expand: 'Expandir {item}',
  collapse: 'Contraer {item}',
  loading: 'Cargando',

  // Files and text from outside the page
  choose: 'Elegir archivos',
  files: { one: '{count} archivo', many: '{count} de archivos', other: '{count} archivos' },
  text: 'texto',
  received: 'Has soltado {item} en {list}.',
  draggedOut: 'Se ha soltado una copia de {item}.',
  onClipboard: 'Se ha copiado {item} al portapapeles.',

  // Editable
  save: 'Guardar',
  cancel: 'Cancelar',
  changeRefused: 'No se ha aceptado este cambio.',

  // Card
  toggle: 'Detalles',

  // Textarea
  counter: '{count}',
  counterWithMax: '{count}/{max}',
};

addMessages('es', messages);

export default messages;
