// Uses the elements with Orca. It is one file, because a user can run only one Orca at a time.
import { after, before, describe, it } from 'node:test';
import { isChosen, screenReader } from '../../tools/browsers.js';
import { FIELDS } from './fields.js';
import { MOVES } from './moves.js';
import { Reader } from './reader.js';
import { TREES } from './trees.js';

const skip = !screenReader.find() && `needs Orca. ${screenReader.advice}`;

for (const engine of ['firefox', 'chromium'].filter(isChosen)) {
  describe(`Orca with ${engine}`, { skip }, () => {
    let reader;
    before(() => (reader = new Reader()).start(engine));
    after(() => reader.stop());

    for (const [name, scenario] of Object.entries({ ...MOVES, ...TREES, ...FIELDS }))
      it(`${name} (${engine})`, () => scenario(reader));
  });
}
