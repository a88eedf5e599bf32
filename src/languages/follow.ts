// Updates an element when its language, or the page's messages, change.
import type { ReactiveElement } from 'lit';
import { windowOf } from '../dom/windows.js';
import { isServer } from '../runtime/environment.js';
import { languageOf } from './language.js';
import { pageMessages } from './page-messages.js';

const watchedRoots = new WeakSet<Node>();
/** The language of each element's texts. There is none if they are in several. */
const languages = new WeakMap<Element, string | undefined>();

/** To the element, this is the same as a change of its own `messages`. */
export const updateTexts = (element: ReactiveElement): void =>
  element.requestUpdate('messages', {});

export const messageReaders = (): ReactiveElement[] =>
  [...pageMessages.readers].flatMap((reference) => reference.deref() ?? []);

function refresh(element: ReactiveElement): void {
  const lang = element.isConnected && languages.has(element) && languageOf(element);
  if (!lang || lang === languages.get(element)) return;
  languages.set(element, lang);
  updateTexts(element);
}

const refreshAll = (): void => messageReaders().forEach(refresh);

/** All the elements in a document or shadow root share one observer, which is collected with it. */
function watchRootsAround(element: Element): void {
  const root = element.getRootNode() as Node & Partial<ShadowRoot>;
  if (!watchedRoots.has(root)) {
    watchedRoots.add(root);
    const observer = new (windowOf(element).MutationObserver)(refreshAll);
    observer.observe(root, { subtree: true, attributes: true, attributeFilter: ['lang'] });
  }
  if (root.host) watchRootsAround(root.host);
}

/** Returns an element's language. From then on, the element updates when that changes. */
export function followLanguage(element: ReactiveElement): string {
  const lang = languageOf(element);
  if (!isServer && !languages.has(element)) {
    languages.set(element, lang);
    element.addController({
      hostConnected() {
        // A callback of the page may have removed the element again.
        if (element.isConnected) watchRootsAround(element);
        refresh(element);
      },
    });
  }
  if (languages.has(element) && languages.get(element) !== lang) languages.set(element, undefined);
  return lang;
}
