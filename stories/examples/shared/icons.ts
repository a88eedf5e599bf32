import { html, type TemplateResult } from 'lit';

const PATHS = {
  alert: 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5M8 5v3.5M8 11h0',
  bin: 'M2.5 4h11M6 4V2.25h4V4M3.75 4l.6 9.75h7.3l.6-9.75M6.6 7v4M9.4 7v4',
  calendar: 'M2.5 3.5h11v10h-11zM2.5 6.75h11M5.5 2v2.5M10.5 2v2.5',
  card: 'M2 3h12v10H2zM2 6.5h12',
  checkbox: 'M2.5 2.5h11v11h-11zM5.4 8.2l1.8 1.8 3.4-3.8',
  close: 'M4 4l8 8M12 4l-8 8',
  code: 'M5 4.5 1.5 8 5 11.5M11 4.5 14.5 8 11 11.5',
  field: 'M2 4h6M2 7.5h12v5H2z',
  grip: 'M5.5 2.75v.5M10.5 2.75v.5M5.5 7.75v.5M10.5 7.75v.5M5.5 12.75v.5M10.5 12.75v.5',
  note: 'M2.5 4h11M2.5 8h11M2.5 12h6',
  pencil: 'M2.5 13.5l.6-3.1 7.9-7.9 2.5 2.5-7.9 7.9zM9.25 4.25l2.5 2.5',
  plus: 'M8 3v10M3 8h10',
  print: 'M4.5 5.5V2h7v3.5M4.5 11.5H2v-6h12v6h-2.5M4.5 9h7v5h-7z',
  redo: 'M10.5 3l3 3-3 3M13.5 6H6.25a3.5 3.5 0 0 0 0 7H9.5',
  sparkle: 'M8 1.75Q8.75 7.25 14.25 8 8.75 8.75 8 14.25 7.25 8.75 1.75 8 7.25 7.25 8 1.75',
  subsection: 'M2 2.5h12v11H2zM5 7h6v3.5H5z',
  tick: 'M3 8.5l3.25 3.25L13 4.5',
  undo: 'M5.5 3 2.5 6l3 3M2.5 6h7.25a3.5 3.5 0 0 1 0 7H6.5',
};

export type IconName = keyof typeof PATHS;

export const icon = (name: IconName): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;
