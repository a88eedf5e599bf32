import { css, html, svg, type TemplateResult } from 'lit';
import { icon } from '../shared/icons.js';
import type { Task } from './model.js';

const COVERS = {
  harbour: svg`
    <path d="M0 0h260v84H0z" fill="#c9d8fb" />
    <circle cx="190" cy="44" r="22" fill="#ffe9b3" />
    <path d="M84 12v42H56zM89 22v32h21z" fill="#fff" />
    <path d="M0 60q40-10 80 0t90 0 90 0v24H0z" fill="#7897ee" />
    <path d="M54 58h60l-9 13H63z" fill="#e8705f" />
    <path d="M0 72q45-9 90 0t85 0 85 0v12H0z" fill="#3558d6" />`,
  shelf: svg`
    <path d="M0 0h260v84H0z" fill="#fde7c7" />
    <path d="M40 26h14v46H40zM108 30h16v42h-16zM176 62h48v10h-48z" fill="#e8705f" />
    <path d="M56 16h18v56H56zM128 28l12-4 15 44-12 4z" fill="#3558d6" />
    <path d="M76 32h12v40H76zM182 51h40v9h-40z" fill="#3fb27a" />
    <path d="M90 22h16v50H90zM179 41h36v8h-36z" fill="#e9a23b" />
    <path d="M0 72h260v12H0z" fill="#b98555" />`,
};

/** The card has no handle, so it drags anywhere: at once by mouse, after a short hold by touch. */
export const renderTask = ({ id, title, tag, due, steps, cover }: Task): TemplateResult => html`
  <cs-card class="task" data-key=${id} data-label=${title}>
    ${cover && html`<svg slot="media" viewBox="0 0 260 84" aria-hidden="true">${COVERS[cover]}</svg>`}
    <p dir="auto">${title}</p>
    <div class="facts">
      ${tag && html`<span class="tag" data-tag=${tag}>${tag}</span>`}
      ${due && html`<span>${icon('calendar')}<span class="unseen">Due</span><bdi>${due}</bdi></span>`}
      ${steps && html`<span>${icon('checkbox')}<span class="unseen">Steps</span>${steps.join('/')}</span>`}
    </div>
  </cs-card>
`;

export const taskStyles = css`
  .task {
    --cs-radius: 10px;
    --cs-card-padding: 12px;
    --cs-border-color: var(--line);
    position: relative;
    flex: none;
    font-weight: 500;
    cursor: grab;
    -webkit-user-select: none;
    user-select: none;

    &:hover {
      --cs-border-color: color-mix(in srgb, currentColor 28%, transparent);
    }

    /* Tilted while it is held, and straight while it waits for the server. */
    .columns:has(.tasks:is(:state(accepting), [data-cs-state~='accepting'])) &[data-cs-lifted] {
      rotate: 2deg;
    }

    &[data-cs-selected] {
      background: color-mix(in srgb, var(--cs-accent) 8%, var(--cs-surface));
    }
  }

  .facts {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 10px;
    color: var(--cs-muted);
    font-size: 0.75rem;

    > span {
      display: inline-flex;
      align-items: center;
      gap: 4px;
      margin-top: 10px;
    }

    .icon {
      width: 14px;
      height: 14px;
    }
  }

  .tag {
    margin-inline-end: auto;
    padding: 1px 8px;
    border-radius: 6px;
    background: oklch(95% 0.035 var(--hue));
    color: oklch(43% 0.11 var(--hue));
    font-weight: 600;

    @supports (color: light-dark(red, red)) {
      background: light-dark(oklch(95% 0.035 var(--hue)), oklch(35% 0.055 var(--hue)));
      color: light-dark(oklch(43% 0.11 var(--hue)), oklch(88% 0.075 var(--hue)));
    }
  }

  [data-tag='Shop floor'] {
    --hue: 265;
  }

  [data-tag='Stock'] {
    --hue: 160;
  }

  [data-tag='Events'] {
    --hue: 10;
  }

  [data-tag='Website'] {
    --hue: 305;
  }

  [data-tag='Café'] {
    --hue: 70;
  }
`;
