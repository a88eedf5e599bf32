export * from './label/index.js';
