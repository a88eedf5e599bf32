export default {
  test: { environment: 'jsdom', globals: true }, // or 'happy-dom'
};
