import remarkGfm from 'remark-gfm';

export default {
  framework: '@storybook/web-components-vite',
  stories: ['../stories/**/*.mdx', '../stories/**/*.stories.@(js|ts)'],
  staticDirs: ['./public'],
  addons: [
    {
      name: '@storybook/addon-docs',
      options: { mdxPluginOptions: { mdxCompileOptions: { remarkPlugins: [remarkGfm] } } },
    },
    '@storybook/addon-a11y',
  ],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: {
    // Controls and API tables come from manifest.js, which also knows methods and states.
    docgenServer: false,
    backgrounds: false,
    changeDetection: false,
    interactions: false,
    menuOnboardingChecklist: false,
    sidebarOnboardingChecklist: false,
  },
  viteFinal: (config) => ({
    ...config,
    // Storybook imports Lit unbundled, so bundling it for the stories would load it twice.
    optimizeDeps: {
      ...config.optimizeDeps,
      exclude: [...(config.optimizeDeps?.exclude ?? []), 'lit'],
    },
    build: { ...config.build, chunkSizeWarningLimit: 2000 },
  }),
};
