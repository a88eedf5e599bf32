import { offer } from './fields.js';

offer((text) => `<textarea style="field-sizing: content">${text}</textarea>`);
