// Decides what is shot. A scene is one load of a story, which gives one or more pictures.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const SCHEMES = ['light', 'dark'];
const WIDE = 1000;
const NARROW = 360;

/**
 * The stories that are also shot in mid-drag. The mouse presses at `from` and is held at `to`. Each is
 * a selector, the index of the match, and shares of that element's width and height. A selector
 * starts with a tag name or `*`, as Puppeteer's `>>>` otherwise misses the light DOM.
 */
export const DRAGS = {
  'drag-and-drop-sortable--sortable': { from: ['cs-handle', 0], to: ['cs-card', 2, 0.15, 0.6] },
  'drag-and-drop-sortable--grid': { from: ['cs-card', 0], to: ['cs-card', 5, 0.6, 0.6] },
  'drag-and-drop-sortable--table': { from: ['cs-handle', 0], to: ['tbody tr', 2, 0.1, 0.6] },
  'drag-and-drop-between-lists--between-lists': {
    from: ['cs-handle', 0],
    to: ['cs-sortable', 1, 0.2, 0.2],
  },
  'drag-and-drop-options--table': { from: ['cs-handle', 0], to: ['tbody tr', 3, 0.1, 0.8] },
  'drag-and-drop-options--seating-plan': {
    from: ['cs-sortable > *', 0],
    to: ['cs-sortable > *', 5, 0.7, 0.8],
  },
  'drag-and-drop-tree--basic': {
    from: ['cs-tree-item[data-key=prices]', 0, 0.3, 0.5],
    to: ['cs-tree-item[data-key=menu]', 0, 0.2, 0.9],
  },
  'drag-and-drop-draggable--draggable': {
    from: ['cs-draggable', 0],
    to: ['cs-sortable', 0, 0.3, 0.5],
  },
  'examples-board--board': {
    from: ['*[data-key=order]', 0, 0.8, 0.3],
    to: ['*[data-key=beans]', 0, 0.6, 0.1],
  },
};

function scenesOfStory(id, widths) {
  const scene = (width, schemes, drag) => {
    const name = [id, width === NARROW && 'narrow', drag && 'drag'].filter(Boolean).join('.');
    const pictures = schemes.map((scheme) => ({ scheme, file: `${name}.${scheme}.png` }));
    return { id, width, drag, pictures };
  };
  return [
    ...widths.map((width) => scene(width, SCHEMES)),
    // A preview may keep the colours that it had when it was lifted, so each scheme has its own drag.
    ...(DRAGS[id] ? SCHEMES.map((scheme) => scene(WIDE, [scheme], DRAGS[id])) : []),
  ];
}

/** The scenes of the built stories whose ids contain any of the filters. */
export function findScenes(site, { filters = [], narrow = false }) {
  const { entries } = JSON.parse(readFileSync(join(site, 'index.json'), 'utf8'));
  return Object.values(entries)
    .filter(({ type }) => type === 'story')
    .filter(({ id }) => !filters.length || filters.some((filter) => id.includes(filter)))
    .flatMap(({ id }) => scenesOfStory(id, narrow ? [WIDE, NARROW] : [WIDE]));
}
