// Each framework's own CSS for a light and a dark page, as its documentation sets it up.
import { readFileSync } from 'node:fs';
import { CssBaseline, createTheme, ThemeProvider } from '@mui/material';
import postcss from 'postcss';
import { createElement as h } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { compile } from 'tailwindcss';
import tailwind3 from 'tailwindcss-3';

const read = (path) => readFileSync(new URL(`node_modules/${path}`, import.meta.url), 'utf8');
const style = (css) => `<style>${css}</style>`;

const DARK_CLASSES = 'bg-gray-900 text-gray-100';
const CLASSES = `${DARK_CLASSES} border-0 border-4 p-0 p-2 mt-8 grid`;

async function tailwind4Styles() {
  const compiler = await compile(read('tailwindcss/index.css'));
  return compiler.build(CLASSES.split(' '));
}

async function tailwind3Styles() {
  const plugin = tailwind3({ content: [{ raw: CLASSES }] });
  const source = '@tailwind base; @tailwind utilities;';
  return (await postcss([plugin]).process(source, { from: undefined })).css;
}

const muiStyles = (mode) =>
  renderToStaticMarkup(
    h(ThemeProvider, { theme: createTheme({ palette: { mode } }) }, h(CssBaseline)),
  );

const withAttributes = (styles, light, dark) => ({
  light: { styles, attributes: light },
  dark: { styles, attributes: dark },
});

/** `styles` is markup for the head, and `attributes` are for `<html>`. */
export const themes = {
  'Tailwind 3': withAttributes(style(await tailwind3Styles()), '', `class="${DARK_CLASSES}"`),
  'Tailwind 4': withAttributes(style(await tailwind4Styles()), '', `class="${DARK_CLASSES}"`),
  Bootstrap: withAttributes(
    style(read('bootstrap/dist/css/bootstrap.css')),
    '',
    'data-bs-theme="dark"',
  ),
  Pico: withAttributes(
    style(read('@picocss/pico/css/pico.css')),
    'data-theme="light"',
    'data-theme="dark"',
  ),
  MUI: {
    light: { styles: muiStyles('light'), attributes: '' },
    dark: { styles: muiStyles('dark'), attributes: '' },
  },
};
