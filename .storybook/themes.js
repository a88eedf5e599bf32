// The look of Storybook itself: the sidebar, toolbar and docs pages.
import { create } from 'storybook/theming';

const shared = {
  brandTitle: `<span style="display: flex; align-items: center; gap: 8px; font-size: 17px">
    <img src="favicon.svg" alt="" width="28" height="28" />Cardstock</span>`,
  brandUrl: './',
  brandTarget: '_self',
  fontBase: 'Inter, system-ui, sans-serif',
  fontCode: 'ui-monospace, Menlo, Consolas, monospace',
  appBorderRadius: 8,
  inputBorderRadius: 6,
};

export const themes = {
  light: create({
    ...shared,
    base: 'light',
    colorPrimary: '#3558d6',
    colorSecondary: '#3558d6',
    barSelectedColor: '#3558d6',
    appBg: '#f6f7f9',
    textColor: '#1c1e24',
  }),
  dark: create({
    ...shared,
    base: 'dark',
    colorPrimary: '#94acff',
    colorSecondary: '#7591f5',
    barSelectedColor: '#94acff',
    appBg: '#111216',
    appContentBg: '#17181c',
    appPreviewBg: '#17181c',
    barBg: '#17181c',
    textColor: '#e7e8ec',
  }),
};
