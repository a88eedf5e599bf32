// The test that starts Playwright serves this folder, and finds a browser on the machine.
export default {
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    baseURL: process.env.SITE_URL,
    launchOptions: JSON.parse(process.env.LAUNCH_OPTIONS),
  },
};
