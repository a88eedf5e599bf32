import { css } from 'lit';

export const styles = css`
  .status {
    display: flex;
    align-items: center;
    justify-content: end;
    gap: 6px;
    min-width: 5.5rem;
  }

  .spinner {
    width: 10px;
    height: 10px;
    border: 2px solid var(--line);
    border-top-color: var(--cs-accent);
    border-radius: 50%;

    @media (prefers-reduced-motion: no-preference) {
      animation: spin 0.8s linear infinite;
    }
  }

  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }

  /* The lists have no axis to set: they read it from this layout. */
  .columns {
    display: flex;
    flex: 1;
    gap: 12px;
    min-height: 0;
    padding: 0 20px 20px;
    overflow-x: auto;
    /* Optional: without it, the scrollbar is wider. */
    scrollbar-width: thin;

    @container (width < 40rem) {
      padding: 0 12px 12px;
      scroll-snap-type: x mandatory;
    }
  }

  .column {
    display: flex;
    flex: none;
    flex-direction: column;
    box-sizing: border-box;
    width: min(17rem, 78cqi);
    border: 1px solid transparent;
    border-radius: 14px;
    background: var(--well);
    scroll-snap-align: center;

    @media (prefers-reduced-motion: no-preference) {
      transition: border-color 150ms;
    }

    .column-head {
      display: flex;
      align-items: start;
      gap: 8px;
      padding-block: 12px 6px;
      padding-inline: 6px 12px;
    }

    & cs-handle {
      margin-block: -2px;
    }

    & h2 {
      flex: 1;
      min-width: 0;
      font-weight: 600;
    }

    &:has(.tasks:is(:state(over), [data-cs-state~='over'])) {
      border-color: color-mix(in srgb, var(--cs-accent) 55%, transparent);
    }

    &:has(.tasks:is(:state(refusing), [data-cs-state~='refusing'])) {
      border-color: var(--cs-danger);
      background: color-mix(in srgb, var(--cs-danger) 7%, var(--well));

      .count {
        background: var(--cs-danger);
        color: var(--cs-surface);
      }
    }
  }

  .dot {
    flex: none;
    width: 8px;
    height: 8px;
    margin-block: 6px;
    margin-inline-start: -4px;
    border-radius: 50%;
  }

  .count.full {
    background: #fbe3b8;
    background: light-dark(#fbe3b8, #4d3a15);
    color: #6d4300;
    color: light-dark(#6d4300, #ffd88f);
  }

  .tasks {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 8px;
    min-height: 0;
    padding: 6px 8px;
    overflow-y: auto;
    /* Optional: without it, the scrollbar is wider. */
    scrollbar-width: thin;

    /* The whole column shows a refusal. */
    &:is(:state(refusing), [data-cs-state~='refusing']) {
      outline: none;
    }
  }

  .move-here {
    margin: 4px 8px;
    color: var(--cs-accent);
  }
`;
