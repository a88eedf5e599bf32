import '../../dist/card/index.js';
import { offer } from './fields.js';

offer((text) => `<cs-card>${text}</cs-card>`);
