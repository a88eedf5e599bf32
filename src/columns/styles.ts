import { css } from 'lit';

export const styles = css`
  :host {
    --_gap: var(--cs-columns-gap, 16px);
    display: block;
    min-width: 0;
    max-width: 100%;
  }

  /* The available width decides the columns. The cards never make the element wider. */
  #frame {
    --_width: var(--cs-column-width, 16rem);
    contain: inline-size;
    contain-intrinsic-inline-size: 100vw;
  }

  /* The browser's own columns are used on paper, and on screen until the cards are placed. */
  #paper,
  #ruler {
    column-width: var(--_width);
    column-gap: var(--_gap);
  }

  /* The properties are for cards inside wrappers. See card-positions.ts. */
  slot {
    --_placed: 0;
    --_pitch: 0px;
    --_float: none;
    --_card-width: auto;
    --_card-gap: var(--_gap);
    display: flow-root;
  }

  #ruler {
    width: min(100%, var(--_width));
  }

  ::slotted(*) {
    margin: 0 0 var(--_gap) !important;
    break-inside: avoid;
  }

  ::slotted(:last-child) {
    margin: 0 !important;
  }

  @media screen {
    #paper.placed {
      columns: auto;
    }

    .placed slot {
      --_placed: 1;
      /* The distance from the start of one column to the start of the next. */
      --_pitch: calc((100% + var(--_pixel-gap)) / var(--_columns));
      --_float: inline-start;
      --_card-width: calc(var(--_pitch) - var(--_pixel-gap));
      --_card-gap: 0px;
    }

    /*
     * A float with a wide negative margin takes no room, so only its own margins position it.
     * A grid would not do: a card with a percentage height and its row would grow each other.
     */
    .placed ::slotted(*) {
      float: inline-start !important;
      box-sizing: border-box;
      width: var(--_card-width) !important;
      margin-block: var(--_cs-top, 0) 0 !important;
      margin-inline: calc(var(--_cs-column, 0) * var(--_pitch)) -200% !important;
    }

    /* Margins follow the card's own direction, but floats follow that of the columns. */
    .placed :dir(rtl)::slotted(:dir(ltr)),
    .placed :dir(ltr)::slotted(:dir(rtl)) {
      margin-inline: -200% calc(var(--_cs-column, 0) * var(--_pitch)) !important;
    }
  }
`;
