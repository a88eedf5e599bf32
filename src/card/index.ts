import { define } from '../runtime/define.js';
import { CsCard } from './element.js';

define('cs-card', CsCard);

declare global {
  interface HTMLElementTagNameMap {
    'cs-card': CsCard;
  }
}

export { CsCard };
export * from './events.js';
