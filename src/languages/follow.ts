// Updates an element when its language, or the page's messages, change.
import type { ReactiveController, ReactiveElement } from 'lit';
import { windowOf } from '../dom/windows.js';
import { isServer } from '../runtime/environment.js';
import { languageOf } from './language.js';
import { languages, refreshFollowers } from './registry.js';

const watchedRoots = new WeakSet<Node>();
const followers = new WeakMap<Element, Follower>();

/** To the element, this is the same as a change of its own `messages`. */
export const updateTexts = (element: ReactiveElement): void =>
  element.requestUpdate('messages', {});

/** All the elements in a document or shadow root share one observer, which is collected with it. */
function watchRootsAround(element: Element): void {
  const root = element.getRootNode() as Node & Partial<ShadowRoot>;
  if (!watchedRoots.has(root)) {
    watchedRoots.add(root);
    const observer = new (windowOf(element).MutationObserver)(refreshFollowers);
    observer.observe(root, { subtree: true, attributes: true, attributeFilter: ['lang'] });
  }
  if (root.host) watchRootsAround(root.host);
}

class Follower implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #reference = new WeakRef(this);
  /** The language of the host's texts. There is none if they are in several. */
  #lang?: string;
  #revision = languages.revision;

  constructor(host: ReactiveElement, lang: string) {
    this.#host = host;
    this.#lang = lang;
  }

  hostConnected(): void {
    // A callback of the page may have removed the element again.
    if (!this.#host.isConnected) return;
    languages.followers.add(this.#reference);
    watchRootsAround(this.#host);
    this.refresh();
  }

  hostDisconnected(): void {
    languages.followers.delete(this.#reference);
  }

  noteTextIn(lang: string): void {
    if (lang !== this.#lang) this.#lang = undefined;
  }

  refresh(): void {
    const lang = languageOf(this.#host);
    if (lang === this.#lang && this.#revision === languages.revision) return;
    this.#lang = lang;
    this.#revision = languages.revision;
    updateTexts(this.#host);
  }
}

/** Returns an element's language. From then on, the element updates when its messages change. */
export function followLanguage(element: ReactiveElement): string {
  const lang = languageOf(element);
  if (!isServer && !followers.has(element)) {
    followers.set(element, new Follower(element, lang));
    element.addController(followers.get(element)!);
  }
  followers.get(element)?.noteTextIn(lang);
  return lang;
}
