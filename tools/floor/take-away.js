/**
 * Takes features away from the page that it runs in, by a plan from imitate.js. It is sent there as
 * text, so it can use nothing from outside itself.
 */
export function takeAway({ globals, members, options, css, dropsNestedTags }) {
  const ownersOf = (name) => {
    if (name === 'Window') return [window];
    const owner = window[name];
    return owner ? [owner.prototype ?? [], owner].flat() : [];
  };

  // The tests are rewritten to use these.
  Element.prototype.removed_checkVisibility = Element.prototype.checkVisibility;
  Promise.removed_withResolvers = Promise.withResolvers;

  for (const [name, member] of members) {
    for (const owner of ownersOf(name)) {
      Reflect.deleteProperty(owner, member.replace(/_static$/, '').replace(/^(.*)_event$/, 'on$1'));
    }
  }
  for (const name of globals) Reflect.deleteProperty(window, name);

  /** Has a method's arguments pass through `change`. */
  function filterArguments(owner, name, change) {
    const original = Object.getOwnPropertyDescriptor(owner, name)?.value;
    if (typeof original !== 'function') return;
    owner[name] = function (...args) {
      return original.apply(this, args.map(change));
    };
  }

  for (const [name, method, option] of options) {
    const withoutOption = (value) =>
      value?.constructor === Object && option in value ? { ...value, [option]: undefined } : value;
    for (const owner of ownersOf(name)) filterArguments(owner, method, withoutOption);
  }

  // CSS gets a prefix that no parser knows. The browser then drops it by its own rules.
  const patterns = css.map(([word, pattern]) => [word, RegExp(pattern, 'gi')]);
  const known = new Map();
  function age(text) {
    if (typeof text !== 'string') return text;
    if (!known.has(text)) {
      let aged = text.replace(/\/\*.*?\*\//gs, '');
      const lowerCase = aged.toLowerCase();
      for (const [word, pattern] of patterns) {
        if (lowerCase.includes(word)) aged = aged.replace(pattern, 'unknown-$&');
      }
      known.set(text, dropsNestedTags ? breakNestedTags(aged) : aged);
    }
    return known.get(text);
  }

  function breakNestedTags(text) {
    const open = [];
    return text.replace(/([^;{}]*)([;{}])/g, (whole, before, mark) => {
      if (mark === '}') open.pop();
      if (mark !== '{') return whole;
      const isNested = open.some((prelude) => !prelude.startsWith('@'));
      open.push(before.trim());
      return isNested && /^\s*[a-z]/i.test(before) ? `${before}:unknown{` : whole;
    });
  }

  for (const name of ['replace', 'replaceSync', 'insertRule'])
    filterArguments(CSSStyleSheet.prototype, name, age);
  for (const { prototype } of [Element, Document, DocumentFragment]) {
    for (const name of ['matches', 'closest', 'querySelector', 'querySelectorAll'])
      filterArguments(prototype, name, age);
  }
  const { supports } = CSS;
  CSS.supports = (condition, value) =>
    supports(age(value === undefined ? condition : `(${condition}: ${value})`));
}
