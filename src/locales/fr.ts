// French. Translated by a language model, and not reviewed by a speaker.
import { addMessages, type Messages } from '../messages.js';

const messages: Messages = {
  // Dragging
  handle: 'Déplacer {item}',
  instructions: 'Appuyez sur Espace pour saisir un élément.',
  item: 'élément',
  items: { one: '{count} élément', many: '{count} d’éléments', other: '{count} éléments' },
  list: 'la liste',
  zone: 'la zone de dépôt',
  place: '{list}, position {position} sur {count}',
  pickedUp: 'Vous avez saisi {item}.',
  pickedUpFrom: 'Vous avez saisi {item} depuis {place}.',
  help: 'Allez à un emplacement avec les flèches ou Tab, ou cherchez son bouton. Espace pour déposer, Échap pour annuler.',
  putBefore: 'Placer {item} avant {other}',
  putAfter: 'Placer {item} après {other}',
  swapWith: 'Échanger {item} avec {other}',
  dropHere: 'Déposer dans {list}',
  over: '{item}\u00a0: {place}.',
  overSwap: 'Échanger {item} avec {other}\u00a0: {place}.',
  waiting: 'Dépôt en cours\u00a0: {item}.',
  moved: 'Vous avez déplacé {item} vers {place}.',
  copied: 'Vous avez copié {item} vers {place}.',
  linked: 'Vous avez créé un lien vers {item} dans {place}.',
  swapped: 'Vous avez échangé {item} avec {other}.',
  cancelled: 'Déplacement annulé\u00a0: {item}.',
  refused: 'Impossible de déposer {item} dans {list}.',
  selection: 'Dans la sélection',
  selected: 'Vous avez sélectionné {item}, {count} au total.',
  deselected: 'Vous avez désélectionné {item}, il en reste {count}.',
  cleared: 'Aucune sélection.',

  // Tree
  treePlace: '{list}, niveau {level}, position {position} sur {count}',
  putInside: 'Placer {item} dans {other}',
  opened: 'Vous avez ouvert {item}.',
  expand: 'Développer {item}',
  collapse: 'Réduire {item}',
  loading: 'Chargement',

  // Files and text from outside the page
  choose: 'Choisir des fichiers',
  files: { one: '{count} fichier', many: '{count} de fichiers', other: '{count} fichiers' },
  text: 'du texte',
  received: 'Vous avez déposé {item} dans {list}.',
  draggedOut: 'Copie déposée : {item}.',
  onClipboard: 'Copie dans le presse-papiers : {item}.',

  // Editable
  save: 'Enregistrer',
  cancel: 'Annuler',
  changeRefused: 'Cette modification n’a pas été acceptée.',

  // Card
  toggle: 'Détails',

  // Textarea
  counter: '{count}',
  counterWithMax: '{count}/{max}',
};

addMessages('fr', messages);

export default messages;
