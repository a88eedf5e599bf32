import { styleMap } from 'lit/directives/style-map.js';

/** An app fills the canvas, and keeps its own height on a docs page. */
export const sizeIn = ({ viewMode }) =>
  styleMap({ height: viewMode === 'story' ? '100dvh' : null });
