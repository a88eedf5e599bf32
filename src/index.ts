export * from './card/index.js';
export * from './checkbox/index.js';
export * from './editable/index.js';
export * from './label/index.js';
export * from './textarea/index.js';
