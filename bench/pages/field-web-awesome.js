import '@awesome.me/webawesome/dist/components/textarea/textarea.js';
import { offer } from './fields.js';

offer((text) => `<wa-textarea rows="1" resize="auto" value="${text}"></wa-textarea>`);
