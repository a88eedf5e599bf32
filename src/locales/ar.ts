// Arabic. Translated by a language model, and not reviewed by a speaker.
import { addMessages, type Messages } from '../messages.js';

const messages: Messages = {
  // Dragging
  handle: 'نقل {item}',
  instructions: 'اضغط على مفتاح المسافة لالتقاط عنصر.',
  item: 'عنصر',
  items: {
    zero: '{count} عنصر',
    one: 'عنصر واحد',
    two: 'عنصرين',
    few: '{count} عناصر',
    many: '{count} عنصرًا',
    other: '{count} عنصر',
  },
  list: 'القائمة',
  zone: 'منطقة الإفلات',
  place: '{list}، الموضع {position} من {count}',
  pickedUp: 'تم التقاط {item}.',
  pickedUpFrom: 'تم التقاط {item} من {place}.',
  help: 'انتقل إلى موضع بمفاتيح الأسهم أو مفتاح Tab، أو ابحث عن زره. مفتاح المسافة للإفلات، ومفتاح Esc للإلغاء.',
  putBefore: 'وضع {item} قبل {other}',
  putAfter: 'وضع {item} بعد {other}',
  swapWith: 'تبديل {item} مع {other}',
  dropHere: 'إفلات في {list}',
  over: '{item}: {place}.',
  overSwap: 'تبديل {item} مع {other}: {place}.',
  waiting: 'جارٍ وضع {item}.',
  moved: 'تم نقل {item} إلى {place}.',
  copied: 'تم نسخ {item} إلى {place}.',
  linked: 'تم ربط {item} مع {place}.',
  swapped: 'تم تبديل {item} مع {other}.',
  cancelled: 'لم يتم نقل {item}.',
  refused: 'لا يمكن نقل {item} إلى {list}.',
  selection: 'تم التحديد',
  selected: 'تم تحديد {item}، المجموع {count}.',
  deselected: 'تم إلغاء تحديد {item}، المتبقي {count}.',
  cleared: 'لم يتم تحديد أي شيء.',

  // Tree
  treePlace: '{list}، المستوى {level}، الموضع {position} من {count}',
  putInside: 'وضع {item} داخل {other}',
  opened: 'تم فتح {item}.',
  expand: 'توسيع {item}',
  collapse: 'طي {item}',
  loading: 'جارٍ التحميل',

  // Files and text from outside the page
  choose: 'اختيار ملفات',
  files: {
    zero: '{count} ملف',
    one: 'ملف واحد',
    two: 'ملفين',
    few: '{count} ملفات',
    many: '{count} ملفًا',
    other: '{count} ملف',
  },
  text: 'نص',
  received: 'تم إفلات {item} في {list}.',
  draggedOut: 'تم إفلات نسخة من {item}.',
  onClipboard: 'تم نسخ {item} إلى الحافظة.',

  // Editable
  save: 'حفظ',
  cancel: 'إلغاء',
  changeRefused: 'لم يتم قبول هذا التغيير.',

  // Card
  toggle: 'التفاصيل',

  // Textarea
  counter: '{count}',
  counterWithMax: '{count}/{max}',
};

addMessages('ar', messages);

export default messages;
