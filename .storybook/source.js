// Turns a story's rendered HTML into code that a user can paste into a page.
const SCRIPT = '<script src="cardstock.min.js"></script>';
const TOO_LONG_TO_FORMAT = 20_000;
const TEXT_IS_VALUE = /<(cs-textarea|cs-editable)\b[^>]*>\s*[^<\s]/;

async function format(markup) {
  const [prettier, ...plugins] = await Promise.all([
    import('prettier/standalone'),
    import('prettier/plugins/html'),
    import('prettier/plugins/postcss'),
    import('prettier/plugins/babel'),
    import('prettier/plugins/estree'),
  ]);
  const options = {
    parser: 'html',
    plugins,
    printWidth: 90,
    singleQuote: true,
    htmlWhitespaceSensitivity: 'ignore',
  };
  return prettier.format(markup, options).catch(() => markup);
}

export async function pasteableSource(source) {
  if (!source.trimStart().startsWith('<')) return source;
  const markup = source.replaceAll(/(?<!\s(?:alt|value))=""/g, '').trim();
  // Formatting changes white space, and white space inside a field is part of its value.
  const leaveAlone = markup.length > TOO_LONG_TO_FORMAT || TEXT_IS_VALUE.test(markup);
  const body = leaveAlone ? markup : await format(markup);
  return body.includes(SCRIPT) ? body : `${SCRIPT}\n\n${body}`;
}
