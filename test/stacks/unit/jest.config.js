export default {
  testEnvironment: 'jsdom',
  // Cardstock and Lit are ES modules, so Babel must transform them.
  transformIgnorePatterns: ['node_modules/(?!cardstock-elements|lit|@lit)'],
};
