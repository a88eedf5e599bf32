// The container of every docs page, and the layout of the pages that are generated from stories.
import * as blocks from '@storybook/addon-docs/blocks';
import { createElement as h, Fragment, useEffect, useState } from 'react';
import { GLOBALS_UPDATED } from 'storybook/internal/core-events';
import { Api } from './api.js';
import { findElement } from './manifest.js';
import { themes } from './themes.js';

/** Follows the toolbar's light and dark switch, also on a page that has no story. */
export function Container({ context, children }) {
  const [theme, setTheme] = useState(context.store.userGlobals.get().theme);
  useEffect(() => {
    const follow = ({ userGlobals }) => setTheme(userGlobals.theme);
    context.channel.on(GLOBALS_UPDATED, follow);
    return () => context.channel.off(GLOBALS_UPDATED, follow);
  }, [context.channel]);
  useEffect(() => {
    document.documentElement.style.colorScheme = theme;
    document.documentElement.dir = 'ltr';
  }, [theme]);
  return h(blocks.DocsContainer, { context, theme: themes[theme] ?? themes.light }, children);
}

export function Page() {
  const { preparedMeta, csfFile } = blocks.useOf('meta', ['meta']);
  const element = findElement(preparedMeta.component);
  const { story } = blocks.useOf('story', ['story']);
  const hasControls = Object.keys(story.argTypes).length > 0;
  const hasMore = Object.keys(csfFile.stories).length > 1;
  return h(
    Fragment,
    null,
    h(blocks.Title),
    h(blocks.Description, { of: 'meta' }),
    h(blocks.Description, { of: 'story' }),
    h(blocks.Primary),
    hasControls && h(blocks.Controls),
    hasMore && h(blocks.Stories, { title: 'Examples', includePrimary: false }),
    element && h(Api, { element }),
  );
}
