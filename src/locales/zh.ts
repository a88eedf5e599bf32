// Chinese, in simplified characters. Translated by a language model, and not reviewed by a speaker.
import { addMessages, type Messages } from '../messages.js';

const messages: Messages = {
  // Dragging
  handle: '移动{item}',
  instructions: '按空格键拿起项目。',
  item: '项目',
  items: '{count} 个项目',
  list: '列表',
  zone: '放置区域',
  place: '{list}，第 {position} 项，共 {count} 项',
  pickedUp: '已拿起{item}。',
  pickedUpFrom: '已拿起{item}。当前位置：{place}。',
  help: '使用方向键或 Tab 键前往目标位置，或找到该位置的按钮。按空格键放下，按 Esc 键取消。',
  putBefore: '将{item}放在{other}之前',
  putAfter: '将{item}放在{other}之后',
  swapWith: '将{item}与{other}互换',
  dropHere: '放到{list}',
  over: '{item}：{place}。',
  overSwap: '将{item}与{other}互换：{place}。',
  waiting: '正在放置{item}。',
  moved: '已将{item}移至{place}。',
  copied: '已将{item}复制到{place}。',
  linked: '已将{item}链接到{place}。',
  swapped: '已将{item}与{other}互换。',
  cancelled: '未移动{item}。',
  refused: '无法将{item}放到{list}。',
  selection: '已选择',
  selected: '已选择{item}，共 {count} 项。',
  deselected: '已取消选择{item}，还剩 {count} 项。',
  cleared: '未选择任何项目。',

  // Tree
  treePlace: '{list}，第 {level} 级，第 {position} 项，共 {count} 项',
  putInside: '将{item}放入{other}',
  opened: '已展开{item}。',
  expand: '展开{item}',
  collapse: '折叠{item}',
  loading: '正在加载',

  // Files and text from outside the page
  choose: '选择文件',
  files: '{count} 个文件',
  text: '文本',
  received: '已将{item}放到{list}。',
  draggedOut: '已放下{item}的副本。',
  onClipboard: '已将{item}复制到剪贴板。',

  // Editable
  save: '保存',
  cancel: '取消',
  changeRefused: '此更改未被接受。',

  // Card
  toggle: '详细信息',

  // Textarea
  counter: '{count}',
  counterWithMax: '{count}/{max}',
};

addMessages('zh', messages);

export default messages;
