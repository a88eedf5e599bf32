// The hook for boxes that the browser lays out by rules of their own.
import { askOptions, type Participant } from '../model/participants.js';
import type { Styles } from '../styles/hold-styles.js';

/** Only a clone can hold the place of such a box. Its list always slides, and never reflows. */
export interface BoxRules {
  /** The tag of an empty box in their parent, and the styles that show it as a gap. */
  spacerTag: string;
  spacerStyles(dashes: string): Styles;
  /** What keeps a clone's content in place in the top layer. A `width` replaces the box's own size. */
  floatingStyles(box: Element): Styles;
  /** Holds what would stay behind while the box slides, until the results are cancelled. */
  whileSliding(box: HTMLElement): Animation[];
  /** Call it before the box leaves the flow. Afterwards, the result closes any space that is left. */
  beforeLeavingFlow(box: HTMLElement): () => Animation[];
}

declare module '../model/participants.js' {
  interface DragOption {
    /** The rules for a box. With no box, those for a child of `parent`. */
    boxRules?(box: Element | undefined, parent?: Element): BoxRules | undefined;
  }
}

export const boxRulesOf = (participant: Participant, box?: Element): BoxRules | undefined =>
  askOptions(participant, (option) => option.boxRules?.(box, participant.list?.parent));
