import { css, html } from 'lit';

const PATHS = {
  folder: 'M1.75 3.25h4.5l1.5 1.75h6.5v7.75H1.75z',
  picture: 'M2.25 2.75h11.5v10.5H2.25zM2.5 11.5 6 8l3 3 1.75-1.5 2.75 2.5M10.5 6h0',
  file: 'M3.5 1.75h5.75l3.25 3.25v9.25h-9zM9 2v3.25h3.25',
};

export function iconFor({ name, children }) {
  const kind = children ? 'folder' : /\.(png|jpe?g|gif|svg|webp)$/i.test(name) ? 'picture' : 'file';
  return html`<svg slot="start" class=${kind} viewBox="0 0 16 16"><path d=${PATHS[kind]} /></svg>`;
}

export const styles = css`
  :host {
    display: block;
    max-width: 26rem;
  }

  cs-card::part(body) {
    padding: 6px;
  }

  cs-tree {
    height: 20rem;
    overflow: auto;
  }

  svg {
    width: 1.125em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.25;
    stroke-linecap: round;
    stroke-linejoin: round;
    opacity: 0.7;
  }

  .folder {
    color: #d9971e;
    fill: color-mix(in srgb, currentColor 35%, transparent);
    opacity: 1;
  }

  small {
    color: color-mix(in srgb, currentColor 72%, transparent);
    font-variant-numeric: tabular-nums;
  }

  button {
    padding: 0.25em 0.75em;
    border: 1px solid color-mix(in srgb, currentColor 25%, transparent);
    border-radius: 6px;
    background: none;
    color: inherit;
    font: inherit;
    font-size: 0.875em;
  }

  button:disabled {
    opacity: 0.45;
  }
`;
