import { html } from 'lit';
import { newId } from '../shared/ids.ts';
import { LocalStore, MemoryStore } from '../shared/store.ts';
import { sizeIn } from '../shared/story.js';
import './address-book.ts';
import source from './address-book.ts?raw';
import { addressFormat } from './address.ts';
import { sampleAddresses } from './samples.ts';

/**
 * One list, a form and a bin, with four kinds of drag between them. Each has its own preview.
 *
 * - **Add.** Press Fill, then drag the form by its title to a place in the list (`<cs-draggable>`).
 * - **Edit.** Drag a card onto the form (`<cs-drop-zone effect="link">`).
 * - **Reorder.** The list scrolls as you near its edge. It is virtualised (`virtualKeys`).
 * - **Delete.** Drag a card to the bin, which can undo it.
 *
 * Drop a CSV or .xlsx file of up to 5 MB and 10,000 rows on the list to import it
 * (`accept="files"`). It needs a header row with headings such as Name, Street, City, Region,
 * Postcode, Country and Phone, in any order. The file never leaves your browser.
 *
 * The code is in `stories/examples/address-book`.
 */
export default {
  title: 'Examples/Address book',
  parameters: { layout: 'fullscreen', docs: { source: { code: source, language: 'ts' } } },
};

const renderBook = (store, context) => html`
  <address-book style=${sizeIn(context)} .store=${store}></address-book>
`;

export const InMemory = {
  name: 'In memory',
  loaders: [async () => ({ samples: await sampleAddresses() })],
  render(args, context) {
    const entries = context.loaded.samples.slice(0, 14).map((each) => ({ ...each, id: newId() }));
    return renderBook(new MemoryStore(entries), context);
  },
};

/** The same app on the other implementation of its store, which outlasts a reload. */
export const InLocalStorage = {
  name: 'In localStorage',
  render: (args, context) =>
    renderBook(new LocalStore('cardstock-address-book', addressFormat), context),
};
