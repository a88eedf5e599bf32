// Japanese. Translated by a language model, and not reviewed by a speaker.
import { addMessages, type Messages } from '../messages.js';

const messages: Messages = {
  // Dragging
  handle: '{item}を移動',
  instructions: 'スペースキーを押すと項目を持ち上げます。',
  item: '項目',
  items: '{count}個の項目',
  list: 'リスト',
  zone: 'ドロップ領域',
  place: '{list}の{count}個中{position}番目',
  pickedUp: '{item}を持ち上げました。',
  pickedUpFrom: '{place}から{item}を持ち上げました。',
  help: '矢印キーかTabキーで移動先を選ぶか、移動先のボタンに移動してください。スペースキーでドロップ、Escキーでキャンセルします。',
  putBefore: '{item}を{other}の前に置く',
  putAfter: '{item}を{other}の後に置く',
  swapWith: '{item}を{other}と入れ替える',
  dropHere: '{list}にドロップ',
  over: '{item}：{place}。',
  overSwap: '{item}を{other}と入れ替える：{place}。',
  waiting: '{item}を配置しています。',
  moved: '{item}を{place}に移動しました。',
  copied: '{item}を{place}にコピーしました。',
  linked: '{item}を{place}にリンクしました。',
  swapped: '{item}を{other}と入れ替えました。',
  cancelled: '{item}は移動されませんでした。',
  refused: '{item}は{list}にドロップできません。',
  selection: '選択済み',
  selected: '{item}を選択しました。合計{count}個です。',
  deselected: '{item}の選択を解除しました。残り{count}個です。',
  cleared: '何も選択されていません。',

  // Tree
  treePlace: '{list}、レベル{level}の{count}個中{position}番目',
  putInside: '{item}を{other}の中に置く',
  opened: '{item}を開きました。',
  expand: '{item}を展開',
  collapse: '{item}を折りたたむ',
  loading: '読み込み中',

  // Files and text from outside the page
  choose: 'ファイルを選択',
  files: '{count}個のファイル',
  text: 'テキスト',
  received: '{item}を{list}にドロップしました。',
  draggedOut: '{item}のコピーをドロップしました。',
  onClipboard: '{item}をクリップボードにコピーしました。',

  // Editable
  save: '保存',
  cancel: 'キャンセル',
  changeRefused: 'この変更は受け付けられませんでした。',

  // Card
  toggle: '詳細',

  // Textarea
  counter: '{count}',
  counterWithMax: '{count}/{max}',
};

addMessages('ja', messages);

export default messages;
