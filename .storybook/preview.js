import '../src/index.ts';
import { Container, Page } from './docs.js';
import { describeArgs, findElement } from './manifest.js';
import './preview.css';
import { pasteableSource } from './source.js';

const toolbarSwitch = (description, items) => ({
  description,
  toolbar: { dynamicTitle: true, items },
});

function withToolbarSettings(story, { globals, canvasElement, viewMode }) {
  // On a docs page, the switches apply to the story and not to the text around it.
  const scope = viewMode === 'docs' ? canvasElement : document.documentElement;
  scope.style.colorScheme = globals.theme;
  scope.dir = globals.direction;
  return story();
}

/** Storybook runs a story's scripts after every render, which would add their listeners again. */
function withScriptsRunOnce(story, { canvasElement }) {
  for (const script of canvasElement.querySelectorAll('script')) script.type = 'text/plain';
  return story();
}

export default {
  tags: ['autodocs'],
  decorators: [withToolbarSettings, withScriptsRunOnce],
  argTypesEnhancers: [describeArgs],
  initialGlobals: { theme: 'light', direction: 'ltr' },
  globalTypes: {
    theme: toolbarSwitch('Colour scheme', [
      { value: 'light', title: 'Light', icon: 'sun' },
      { value: 'dark', title: 'Dark', icon: 'moon' },
    ]),
    direction: toolbarSwitch('Text direction', [
      { value: 'ltr', title: 'LTR', icon: 'alignleft' },
      { value: 'rtl', title: 'RTL', icon: 'alignright' },
    ]),
  },
  parameters: {
    controls: { expanded: true, disableSaveFromUI: true },
    docs: {
      container: Container,
      page: Page,
      codePanel: true,
      source: { transform: pasteableSource },
      // Storybook would offer a control for every member, whether or not the story reads it.
      extractArgTypes: () => ({}),
      extractComponentDescription: (tag) => findElement(tag)?.description,
    },
  },
};
