import { expect } from '@open-wc/testing';
import {
  FormatError,
  formatFor,
  readItems,
  writeItems,
} from '../../src/drag/input/external/format.ts';
import { settings } from '../helpers/browser.js';
import { randomFrom } from '../helpers/random.js';

const around = (data) => `{"version":1,"type":"t","items":[{"name":"n","data":${data}}]}`;
const nested = (levels) => '['.repeat(levels) + ']'.repeat(levels);
const read = (text) => readItems(text, 't');

describe('the transfer format', () => {
  // Other releases read this text, and write it.
  it('is version 1, under a name that has the type', () => {
    const text = '{"version":1,"type":"task","items":[{"name":"Oil","data":{"id":7}}]}';
    const items = [{ name: 'Oil', data: { id: 7 } }];
    expect([writeItems(items, 'task'), readItems(text, 'task')]).to.eql([text, items]);
    expect(formatFor('task')).to.equal('application/x.cardstock.task+json');
    expect(formatFor('toDo/é')).to.equal('application/x.cardstock.to_44_o_2f__e9_+json');
  });

  it('passes over fields that a later release may add', () => {
    const text = '{"version":1,"type":"t","more":1,"items":[{"name":"n","data":0,"more":1}]}';
    expect(read(text)).to.eql([{ name: 'n', data: 0 }]);
  });

  it('takes 100 levels and 1 MB, and does not count brackets in strings', () => {
    expect(read(around(nested(100)))).to.have.length(1);
    const text = around(`"${'x'.repeat(1e6 - around('""').length)}"`);
    expect([text.length, read(text).length]).to.eql([1e6, 1]);
    expect(read(around(`"\\"${'['.repeat(200)}"`))[0].data).to.have.length(201);
    expect(read(around('{"constructor":"Quill & Sons"}'))).to.have.length(1);
  });

  for (const [name, text, cause] of [
    ['nothing', '', 'not valid JSON'],
    ['markup', '<img src=x>', 'not valid JSON'],
    ['null', 'null', 'no version'],
    ['a later version', around(1).replace(':1,', ':2,'), 'version 2'],
    ['another type', around(1).replace('"t"', '"u"'), 'its type'],
    ['no items', '{"version":1,"type":"t","items":[]}', 'items are missing'],
    ['an item with no data', around('null'), 'lacks its name or its data'],
    ['one byte too many', around(`"${'x'.repeat(1e6 + 1 - around('""').length)}"`), '1 MB'],
    ['too many bytes in few letters', around(`"${'字'.repeat(400_000)}"`), '1 MB'],
    ['101 levels', around(nested(101)), '100 levels'],
    ['400,000 levels', around(nested(400_000)), '100 levels'],
    ['__proto__', around('[{"__proto__":{"isAdmin":true}}]'), '__proto__'],
    ['an escaped __proto__', around('{"\\u005f_proto__":{}}'), '__proto__'],
    ['a prototype', around('{"constructor":{"prototype":{"a":1}}}'), 'constructor.prototype'],
    ['a key that cannot be printed', around('{"id":{"toString":1}}'), 'toString'],
  ])
    it(`refuses ${name}`, () => expect(() => read(text)).to.throw(FormatError, cause));

  it('returns plain data or names a cause, whatever is done to the text', () => {
    const { below, chance, oneOf } = randomFrom(Number(settings.seed ?? 1));
    const KEYS = ['id', 'children', '__proto__', 'constructor', 'prototype', 'toString', 'é"'];
    const ATOMS = ['null', 'true', '-0', '1e999', '"<b>"', '"\\\\"', '"\\ud800"', '"]}"'];
    const BITS = [...'{}[]",:\\\0', nested(101), '"__proto__":{"polluted":1},', ...ATOMS];
    const some = (make) => Array.from({ length: below(4) }, make).join();
    const value = (depth) =>
      !depth || chance(0.3)
        ? oneOf(ATOMS)
        : chance(0.5)
          ? `[${some(() => value(depth - 1))}]`
          : `{${some(() => `${JSON.stringify(oneOf(KEYS))}:${value(depth - 1)}`)}}`;
    const damage = (text, at = below(text.length)) =>
      text.slice(0, at) + (chance(0.7) ? oneOf(BITS) : '') + text.slice(at + below(4));
    function expectPlain(data) {
      if (!data || typeof data !== 'object') return;
      if (Object.getPrototypeOf(Object.assign({}, data)) !== Object.prototype)
        throw new Error('A copy has another prototype.');
      String(data);
      Object.values(data).forEach(expectPlain);
    }

    const outcomes = new Set();
    for (let run = 0; run < Number(settings.runs ?? 10_000); run++) {
      let text = around(value(4));
      while (chance(0.5)) text = damage(text);
      try {
        const items = read(text);
        items.forEach(expectPlain);
        expect(items[0].data).to.eql(JSON.parse(text).items[0].data);
        outcomes.add('taken');
      } catch (error) {
        if (!(error instanceof FormatError)) throw new Error(text, { cause: error });
        outcomes.add(error.message);
      }
    }
    expect({}.polluted).to.equal(undefined);
    expect([outcomes.has('taken'), outcomes.size > 7]).to.eql([true, true]);
  });
});
