import '../../dist/label/index.js';
import { offer } from './fields.js';

offer((text) => `<cs-label>${text}</cs-label>`);
