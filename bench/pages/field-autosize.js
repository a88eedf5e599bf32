import autosize from 'autosize';
import { offer } from './fields.js';

offer((text) => `<textarea rows="1">${text}</textarea>`, autosize);
