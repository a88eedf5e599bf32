export * from './card/index.js';
export * from './label/index.js';
