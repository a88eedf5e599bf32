import 'cardstock-elements';
import { html, render } from 'lit';
import './board';
import './order';

render(html`<shop-order></shop-order><shop-board></shop-board>`, document.querySelector('main')!);
