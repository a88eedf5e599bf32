import '../../dist/textarea/index.js';
import { offer } from './fields.js';

offer((text) => `<cs-textarea>${text}</cs-textarea>`);
