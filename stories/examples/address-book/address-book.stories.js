import { html } from 'lit';
import { newId } from '../shared/ids.ts';
import { LocalStore, MemoryStore } from '../shared/store.ts';
import { sizeIn } from '../shared/story.js';
import './address-book.ts';
import source from './address-book.ts?raw';
import { addressFormat } from './address.ts';
import { sampleAddresses } from './samples.ts';

/**
 * A list, a form and a bin, with four kinds of drag between them. Each kind has its own preview.
 *
 * - **Add.** Press Fill, then drag the form by its title to a place in the list (`<cs-draggable>`).
 * - **Edit.** Drag a card onto the form (`<cs-drop-zone effect="link">`).
 * - **Reorder.** The list scrolls as you near its edge. It is virtualised (`virtualKeys`).
 * - **Delete.** Drag a card to the bin, which can undo it.
 *
 * A card can also leave the page (`external`). Drag it into a second window of this story, or into any
 * text field, where it becomes a postal address. Ctrl+C on its handle and Ctrl+V do the same.
 *
 * To import up to 10,000 contacts, drop a file on the list (`accept="files"`). The file never leaves
 * your browser.
 *
 * - **CSV or .xlsx**, up to 5 MB, with a header row in English. The headings can be those of Google
 *   Contacts or Outlook, or plain ones such as Name, Street, City, Postcode and Phone, in any order.
 * - **vCard** 2.1, 3.0 or 4.0, up to 50 MB.
 *
 * If a contact has several addresses or phones, the book takes the first that is filled in. It skips
 * fax and pager numbers. The message after the import says what was chosen and what was left out.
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

/** The same app with a store that uses `localStorage`, so the addresses survive a reload. */
export const InLocalStorage = {
  name: 'In localStorage',
  render: (args, context) =>
    renderBook(new LocalStore('cardstock-address-book', addressFormat), context),
};
