import { fileURLToPath } from 'node:url';
import remarkGfm from 'remark-gfm';

const library = fileURLToPath(new URL('../src/index.ts', import.meta.url));
const external = fileURLToPath(new URL('../src/external/index.ts', import.meta.url));

// This is the order of the sidebar. Storybook opens on the first entry.
const order = [
  'Welcome',
  'Elements',
  ['Textarea', 'Label', 'Editable', 'Checkbox', 'Card', 'Columns'],
  'Drag and drop',
  [
    'Sortable',
    'Between lists',
    'Options',
    'Tree',
    'Tree item',
    'With app state',
    'Handle',
    'Draggable',
    'Drop zone',
    'Leaving the page',
  ],
  'Guides',
  [
    'Drag and drop',
    [
      'Overview',
      'Binding data',
      'List options',
      'Trees',
      'Items and targets',
      'Events',
      'Styling a drag',
      'Long lists',
      'Leaving the page',
    ],
    'Forms',
    'Styling',
    ['Theming', 'Tailwind and other CSS frameworks', 'Printing'],
    'Accessibility',
    'Languages',
    'Frameworks',
    [
      'Overview',
      'React',
      'Next.js',
      'Vue',
      'Nuxt',
      'Svelte',
      'SvelteKit',
      'Angular',
      'Lit',
      'htmx and Turbo',
      'Server rendering',
    ],
    'Shipping',
    ['Loading', 'Testing your app', 'Browser support and limits'],
  ],
  'Examples',
];

export default {
  framework: '@storybook/web-components-vite',
  stories: ['../stories/**/*.mdx', '../stories/**/*.stories.@(js|ts)'],
  storySorts: [{ order }],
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
    // Controls and the API reference come from manifest.js, which also covers methods and states.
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
    // The example apps import the library by name, as its users do.
    resolve: {
      ...config.resolve,
      alias: [
        { find: /^cardstock-elements$/, replacement: library },
        { find: /^cardstock-elements\/external$/, replacement: external },
      ],
    },
    // The minifier rewrites light-dark() into a form that ignores the toolbar's colour scheme.
    build: { ...config.build, cssMinify: false, chunkSizeWarningLimit: 2000 },
  }),
};
