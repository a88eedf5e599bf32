// An item as plain text. Unlike the name in an announcement, it is whole, and keeps its lines.
import { renderedChildren } from '../../../dom/flat-tree.js';
import { isElement, isText } from '../../../dom/node-types.js';
import { styleOf } from '../../dom/measure.js';
import { givenNameOf, ownWordsOf } from '../../model/names.js';

/** Stands for a line break that the markup asks for. Several in a row count as one. */
const BREAK = '\0';

function textWithin(element: Element): string {
  const keepsLines = /^(pre|break)/.test(styleOf(element).whiteSpace);
  const textOf = (node: Node): string => {
    if (isText(node)) return keepsLines ? node.data : node.data.replace(/[\r\n]/g, ' ');
    if (!isElement(node)) return '';
    if (node.localName === 'br') return '\n';
    const { display } = styleOf(node);
    if (display === 'none') return '';
    const text = ownWordsOf(node) ?? textWithin(node);
    if (display === 'inline' || display === 'contents') return text;
    const edge = node.matches('p,li,address,h1,h2,h3,h4,h5,h6') ? BREAK : ' ';
    return edge + text + edge;
  };
  return renderedChildren(element).map(textOf).join('');
}

export const plainTextOf = (item: HTMLElement): string =>
  givenNameOf(item) ||
  textWithin(item)
    .replace(/[ \t]+/g, ' ')
    .replace(/ ?\0[\0 ]*/g, '\n')
    .replace(/ ?\n ?/g, '\n')
    .trim();

/** Where an item leads: it is a link, or has exactly one. An address that runs a script does not count. */
export function linkOf(item: HTMLElement): string | undefined {
  const isOwn = (link: Element): boolean => !item.contains(link.closest('cs-sortable'));
  const links = item.matches('a[href]')
    ? [item]
    : [...item.querySelectorAll('a[href]')].filter(isOwn);
  const link = links.length === 1 ? (links[0] as HTMLAnchorElement) : undefined;
  return link?.protocol && link.protocol !== 'javascript:' ? link.href : undefined;
}
