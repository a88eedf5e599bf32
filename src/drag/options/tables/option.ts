// Rows, groups of rows and cells. The table sizes them together, so a spacer cannot stand in for one.
import { styleOf } from '../../dom/measure.js';
import type { DragOption } from '../../model/participants.js';
import { CENTRED_BLOCK } from '../../preview/stand-in.js';
import type { BoxRules } from '../../room/box-rules.js';
import type { Styles } from '../../styles/hold-styles.js';
import { carryBorders } from './borders.js';
import { watchForLeftoverSpacing } from './spacing.js';

const TABLE_RULES: BoxRules = {
  spacerTag: 'tr',
  // A row has no border of its own.
  spacerStyles: (dashes) => ({ display: 'table-row', border: 'none', outline: dashes }),
  floatingStyles(box): Styles {
    const { display, verticalAlign } = styleOf(box);
    // It becomes a table of its own, which is as large as its cells.
    if (/^table-(row|.*-group)$/.test(display))
      return { display: 'table', width: 'max-content', minWidth: '0px' };
    return display === 'table-cell' && verticalAlign === 'middle' ? CENTRED_BLOCK : { display };
  },
  whileSliding: (box) => (styleOf(box).borderCollapse === 'collapse' ? carryBorders(box) : []),
  beforeLeavingFlow: watchForLeftoverSpacing,
};

export const TABLES: DragOption = {
  boxRules(box, parent) {
    const isPart = box
      ? styleOf(box).display.startsWith('table-')
      : parent?.matches('table,thead,tbody,tfoot');
    return isPart ? TABLE_RULES : undefined;
  },
};
