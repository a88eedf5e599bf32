// The baseline for real cards: elements that have the same shadow trees and styles, and no behaviour.
import { CsCard } from '../../dist/card/element.js';
import { CsCheckbox } from '../../dist/checkbox/element.js';
import { CsEditable } from '../../dist/editable/element.js';
import { CsHandle } from '../../dist/handle/element.js';
import { offer } from './board.js';
import { cardFor } from './lists.js';

const CLASSES = { card: CsCard, checkbox: CsCheckbox, editable: CsEditable, handle: CsHandle };

/** Renders the real element once, under another tag, and returns its shadow root. */
function renderSample(name) {
  customElements.define(`real-${name}`, CLASSES[name]);
  document.body.innerHTML = cardFor('k0-0', 'cs-handle').replaceAll(`cs-${name}`, `real-${name}`);
  const sample = document.querySelector(`real-${name}`);
  sample.performUpdate();
  sample.remove();
  return sample.shadowRoot;
}

function defineCopy(name, sample) {
  const template = document.createElement('template');
  template.innerHTML = sample.innerHTML.replace(/<!--.*?-->/g, '');
  const sheets = [...sample.adoptedStyleSheets];
  customElements.define(
    `cs-${name}`,
    class extends HTMLElement {
      connectedCallback() {
        const root = this.attachShadow({ mode: 'open' });
        root.adoptedStyleSheets = sheets;
        root.append(document.importNode(template.content, true));
      }
    },
  );
}

const samples = Object.keys(CLASSES).map((name) => [name, renderSample(name)]);
document.body.replaceChildren();
for (const [name, sample] of samples) defineCopy(name, sample);
offer('div', (key) => cardFor(key, 'cs-handle'));
