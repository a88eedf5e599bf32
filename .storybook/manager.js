import { GLOBALS_UPDATED } from 'storybook/internal/core-events';
import { addons } from 'storybook/manager-api';
import { themes } from './themes.js';

addons.setConfig({ theme: themes.light });

addons.register('cardstock/theme', (api) => {
  api.on(GLOBALS_UPDATED, ({ userGlobals }) => {
    api.setOptions({ theme: themes[userGlobals.theme] ?? themes.light });
  });
});
