import { html } from 'lit';
import { sizeIn } from '../shared/story.js';
import './board.ts';
import source from './board.ts?raw';
import { pretendServer } from './server.ts';

/**
 * Lists within a list: the columns reorder by their handles and scroll sideways, and the cards
 * drag anywhere and scroll down. On a touch screen, hold a card for a moment to lift it.
 *
 * - **Several at once.** Click cards, or press Shift+Space on them, and drag them together (`multiple`).
 * - **Limits.** A full column refuses more cards (`canDrop`).
 * - **A slow server.** A card stays where it was dropped until the server answers, and glides home
 *   if it refuses (`waitUntil`). You can go on dragging meanwhile.
 *
 * The code is in `stories/examples/board`.
 */
export default {
  title: 'Examples/Board',
  parameters: { layout: 'fullscreen', docs: { source: { code: source, language: 'ts' } } },
};

export const Board = {
  args: { delay: 700, refusals: 0.2 },
  argTypes: {
    delay: {
      description: 'How long the pretend server takes, in milliseconds.',
      control: { type: 'range', min: 0, max: 5000, step: 100 },
    },
    refusals: {
      description: 'The share of changes that it refuses.',
      control: { type: 'range', min: 0, max: 1, step: 0.1 },
    },
  },
  render: (args, context) => html`
    <task-board style=${sizeIn(context)} .server=${pretendServer(args)}></task-board>
  `,
};
