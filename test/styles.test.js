import { expect } from '@open-wc/testing';
import * as library from '../src/index.ts';

const selectorsOf = ({ cssRules = [], selectorText }) => [
  ...(selectorText ? [selectorText] : []),
  ...[...cssRules].flatMap(selectorsOf),
];

/** Without what is in brackets, but for a mark where that held a state. */
function outline(selector) {
  const flatter = selector.replace(/\([^()]*\)/g, (inside) => (inside.includes('@') ? '@' : ''));
  return flatter === selector ? selector : outline(flatter);
}

describe("the elements' styles", () => {
  // One such rule makes Chromium search a whole list's shadow trees when any state of the list changes.
  it('reach nothing through a custom state but the element that has it', () => {
    const withStates = Object.values(library)
      .flatMap(({ elementStyles = [] }) => elementStyles)
      .flatMap(({ styleSheet }) => selectorsOf(styleSheet))
      .filter((selector) => selector.includes(':state('));
    expect(withStates.length).to.be.above(10);
    const reachesFurther = (selector) =>
      /@[^,]* /.test(outline(selector.replaceAll(':state', '@')));
    expect(withStates.filter(reachesFurther)).to.eql([]);
  });
});
