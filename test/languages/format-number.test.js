import { expect } from '@open-wc/testing';
import { formatNumber } from '../../src/languages/format-message.ts';

it('formats numbers as Intl does', () => {
  for (const lang of ['en', 'en-us', 'en-gb', 'en-in', 'de'])
    for (const value of [0, 7, 999, 1000, -123, -1234, 12_345_678, 1234.5, 1e21, NaN])
      expect(formatNumber(value, lang)).to.equal(new Intl.NumberFormat(lang).format(value));
});
