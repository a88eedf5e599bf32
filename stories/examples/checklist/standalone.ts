// The checklist as one HTML page, which needs no script and no other file.
import { nameOf, type Checklist, type Part } from './model.js';

const STYLE = `
  :root { color-scheme: light dark; accent-color: #3558d6; font: 15px/1.45 system-ui, sans-serif; }
  body { max-width: 60rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: break-word; }
  main { columns: 17rem; column-gap: 1rem; }
  section { padding: 0.75rem; border: 1px solid #8886; border-radius: 12px; break-inside: avoid; }
  main > section { margin-bottom: 1rem; }
  section section { margin-top: 0.75rem; border-radius: 8px; background: #8881; }
  h2, h3, h4 { margin: 0; font-size: 1rem; }
  p, label { margin: 0.5rem 0 0; white-space: pre-wrap; }
  label { display: block; }
  label:has(input) { display: flex; align-items: baseline; gap: 0.4rem; }
  textarea { display: block; box-sizing: border-box; width: 100%; font: inherit; field-sizing: content; }
  textarea { padding: 0.4rem; border: 1px solid #888; border-radius: 6px; background: none; resize: vertical; }
  @media (pointer: coarse) { textarea { font-size: 16px; } }
`;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const escape = (text: string): string => text.replace(/[&<>"]/g, (mark) => ENTITIES[mark]!);

function markupOf(part: Part, level: number): string {
  const name = escape(nameOf(part));
  switch (part.kind) {
    case 'section':
      return `<section>\n<h${level} dir="auto">${name}</h${level}>\n${markupOfAll(part.parts, level + 1)}\n</section>`;
    case 'check':
      return `<label dir="auto"><input type="checkbox"${part.checked ? ' checked' : ''}>${name}</label>`;
    case 'field':
      // A parser drops the first line break in a textarea, which must not be the user's.
      return `<label dir="auto">${name}<textarea>\n${escape(part.answer)}</textarea></label>`;
    case 'note':
      return `<p dir="auto">${escape(part.text)}</p>`;
  }
}

const markupOfAll = (parts: Part[], level: number): string =>
  parts.map((part) => markupOf(part, level)).join('\n');

export function standalonePage(checklist: Checklist, language: string): string {
  const title = escape(nameOf(checklist));
  return `<!doctype html>
<html lang="${escape(language)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body dir="auto">
<h1>${title}</h1>
<main>
${markupOfAll(checklist.parts, 2)}
</main>
</body>
</html>
`;
}
