// A Rollup plugin that minifies Lit's css`` and html`` templates.
import { transformSync } from 'esbuild';
import MagicString from 'magic-string';

function* taggedTemplates(node) {
  if (node.type === 'TaggedTemplateExpression') yield node;
  for (const child of Object.values(node).flat()) {
    if (child?.type) yield* taggedTemplates(child);
  }
}

// esbuild understands nesting, :state() and light-dark(), which older CSS minifiers mangle.
function minifyCss(text) {
  const { code, warnings } = transformSync(text, { loader: 'css', minify: true });
  if (warnings.length) throw new Error(`Bad CSS: ${warnings[0].text}`);
  // Inside `:host()`, esbuild leaves the quotes around a word in an attribute selector.
  const unquoted = code.replace(/="([a-z_][\w-]*)"]/g, '=$1]');
  // esbuild does not minify the values of custom properties, so do that here, except in strings.
  return unquoted.trim().replace(/("[^"]*")|(?<=[,(]|--[\w-]+:) +| +(?=\))/g, '$1');
}

/** As in JSX, a line break next to a tag or a binding is removed and does not become a space. */
function minifyMarkup(parts) {
  let insideTag = false;
  const minifyPart = (part) =>
    part.replace(/<(?=[a-z/])|>|\s*\n\s*/g, (match, offset) => {
      if (match === '<' || match === '>') {
        insideTag = match === '<';
        return match;
      }
      const [before, after] = [part[offset - 1], part[offset + match.length]];
      if (insideTag) return after === '>' ? '' : ' ';
      return !before || !after || before === '>' || after === '<' ? '' : ' ';
    });
  return parts.map(minifyPart);
}

export function minifyTemplates() {
  return {
    name: 'minify-templates',
    transform(code, id) {
      if (id.includes('node_modules') || !/\b(css|html|svg) ?`/.test(code)) return null;
      const output = new MagicString(code);
      for (const { tag, quasi } of taggedTemplates(this.parse(code))) {
        if (!['css', 'html', 'svg'].includes(tag.name)) continue;
        const parts = quasi.quasis.map((part) => part.value.raw);
        if (tag.name === 'css' && parts.length > 1) {
          this.error('A css`` template cannot be minified with ${}. Use a custom property.');
        }
        const minified = tag.name === 'css' ? parts.map(minifyCss) : minifyMarkup(parts);
        quasi.quasis.forEach(({ start, end }, index) => {
          if (start < end) output.update(start, end, minified[index]);
        });
      }
      return { code: output.toString(), map: output.generateMap({ hires: true }) };
    },
  };
}
