import '../../dist/card/index.js';
import '../../dist/checkbox/index.js';
import '../../dist/editable/index.js';
