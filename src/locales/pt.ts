// Portuguese, as written in Brazil. Translated by a language model, and not reviewed by a speaker.
import { addMessages, type Messages } from '../messages.js';

const messages: Messages = {
  // Dragging
  handle: 'Mover {item}',
  instructions: 'Pressione Espaço para pegar um item.',
  item: 'item',
  items: { one: '{count} item', many: '{count} de itens', other: '{count} itens' },
  list: 'lista',
  zone: 'área de destino',
  place: '{list}, posição {position} de {count}',
  pickedUp: 'Você pegou {item}.',
  pickedUpFrom: 'Você pegou {item}. Origem: {place}.',
  help: 'Vá até um local com as setas ou Tab, ou procure o botão dele. Espaço para soltar, Esc para cancelar.',
  putBefore: 'Colocar {item} antes de {other}',
  putAfter: 'Colocar {item} depois de {other}',
  swapWith: 'Trocar {item} com {other}',
  dropHere: 'Soltar em {list}',
  over: '{item}: {place}.',
  overSwap: 'Trocar {item} com {other}: {place}.',
  waiting: 'Colocando {item}.',
  moved: 'Você moveu {item} para {place}.',
  copied: 'Você copiou {item} para {place}.',
  linked: 'Você vinculou {item}. Destino: {place}.',
  swapped: 'Você trocou {item} com {other}.',
  cancelled: 'Movimento cancelado: {item}.',
  refused: 'Não é possível levar {item} para {list}.',
  selection: 'Na seleção',
  selected: 'Você selecionou {item}, {count} no total.',
  deselected: 'Você desmarcou {item}, {count} na seleção.',
  cleared: 'Nada selecionado.',

  // Tree
  treePlace: '{list}, nível {level}, posição {position} de {count}',
  putInside: 'Colocar {item} dentro de {other}',
  opened: 'Você abriu {item}.',
  expand: 'Expandir {item}',
  collapse: 'Recolher {item}',
  loading: 'Carregando',

  // Files and text from outside the page
  choose: 'Escolher arquivos',
  files: { one: '{count} arquivo', many: '{count} de arquivos', other: '{count} arquivos' },
  text: 'texto',
  received: 'Você soltou {item} em {list}.',
  draggedOut: 'Cópia de {item} solta.',
  onClipboard: 'Cópia na área de transferência: {item}.',

  // Editable
  save: 'Salvar',
  cancel: 'Cancelar',
  changeRefused: 'Esta alteração não foi aceita.',

  // Card
  toggle: 'Detalhes',

  // Textarea
  counter: '{count}',
  counterWithMax: '{count}/{max}',
};

addMessages('pt', messages);

export default messages;
