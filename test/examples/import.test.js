import { utils, write } from '@e965/xlsx';
import { expect } from '@open-wc/testing';
import { BLANK } from '../../stories/examples/address-book/address.ts';
import { readFile } from '../../stories/examples/address-book/import/read-file.ts';
import { reportOn } from '../../stories/examples/address-book/import/report.ts';

const CSV = 'Name,City,Postcode\nCafé Œillet,"Port Marrow, Quay",01234\nOwl’s Attic,,00069\n';
const EXPECTED = [
  { ...BLANK, name: 'Café Œillet', city: 'Port Marrow, Quay', postcode: '01234' },
  { ...BLANK, name: 'Owl’s Attic', postcode: '00069' },
];

const bytesOf = (text, encode) =>
  new Uint8Array([...text].flatMap((each) => encode(each.charCodeAt(0))));
const utf16le = (text) => bytesOf(text, (code) => [code & 0xff, code >> 8]);
const utf16be = (text) => bytesOf(text, (code) => [code >> 8, code & 0xff]);
const windows1252 = (text) =>
  bytesOf(text, (code) => ({ 0x152: 0x8c, 0x2019: 0x92 })[code] ?? code);
const delimitedBy = (mark) => CSV.replace(/,(?! )/g, mark).replaceAll('"', '');

function workbook(sheets, hidden = []) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  for (const name of hidden) utils.book_set_sheet_visibility(book, name, 1);
  return write(book, { type: 'array' });
}

const read = (...content) => readFile(new File(content, 'shops'));
const addressesIn = async (content) => (await read(content))[0].addresses;
const problemWith = (...content) =>
  read(...content).then(
    ([{ problem }]) => problem,
    ({ message }) => message,
  );

describe('reading addresses from a file', () => {
  for (const [form, content] of Object.entries({
    'plain UTF-8': CSV,
    'a byte-order mark': `\ufeff${CSV}`,
    'UTF-16, little-endian': utf16le(`\ufeff${delimitedBy('\t')}`),
    'UTF-16, big-endian': utf16be(`\ufeff${CSV}`),
    'UTF-16 without a mark': utf16le(CSV),
    'Windows-1252': windows1252(CSV),
    'accents as separate marks': CSV.normalize('NFD'),
    semicolons: delimitedBy(';'),
    tabs: delimitedBy('\t'),
    'mixed line ends': CSV.replace('\n', '\r\n').replace('4\n', '4\r'),
    'a title with commas, above semicolons': `Shops, by name, city, and so on\n\n${delimitedBy(';')}`,
    'Excel’s separator line': `sep=;\n${delimitedBy(';')}`,
    'empty rows and rules': CSV.replaceAll('\n', '\n\n,,\n---,---,---\n```\n'),
    'a repeated header': CSV.replace('Owl', 'Name,City,Postcode\nOwl'),
    'postcodes guarded for Excel': CSV.replace(/\d{5}/g, '="$&"'),
    'other headings in another order':
      ' POSTAL_CODE ,full name,Town\n01234,Café Œillet,"Port Marrow, Quay"\n00069,Owl’s Attic',
    'a workbook with a title, gaps and postcodes as formatted numbers': workbook({
      Shops: [
        ['Our shops'],
        [],
        [null, 'Zip', 'Name', 'City'],
        [null, { t: 'n', v: 1234, z: '00000' }, 'Café Œillet', 'Port Marrow, Quay'],
        [],
        [null, '00069', 'Owl’s Attic'],
      ],
    }),
  })) {
    it(`copes with ${form}`, async () => expect(await addressesIn(content)).to.eql(EXPECTED));
  }

  it('joins names and street lines that come in parts', async () => {
    const text =
      'Surname,First name,Company,Address 2,Address 1\nSample,Test,Tin Whistle,Quay,Unit 2\n,,Two Spoons,,';
    expect(await addressesIn(text)).to.eql([
      { ...BLANK, name: 'Test Sample', street: 'Tin Whistle\nUnit 2\nQuay' },
      { ...BLANK, name: 'Two Spoons' },
    ]);
  });

  it('keeps every digit of a long number in a workbook', async () => {
    const [{ phone }] = await addressesIn(
      workbook({
        A: [
          ['Name', 'Tel'],
          ['X', 447700900123],
        ],
      }),
    );
    expect(phone).to.equal('447700900123');
  });

  it('passes over empty and hidden sheets', async () => {
    const rows = [
      ['Name', 'City'],
      ['X', 'Y'],
    ];
    const sheets = await read(workbook({ Blank: [], One: rows, Old: rows, Two: rows }, ['Old']));
    expect(sheets.map(({ name }) => name)).to.eql(['One', 'Two']);
  });

  it('says so when it has guessed the encoding', async () => {
    expect(reportOn((await read(windows1252(CSV)))[0])).to.include('read as Windows-1252');
    expect(reportOn((await read(CSV))[0])).to.equal('Imported 2 addresses from “shops”.');
  });

  for (const [cause, ...content] of [
    ['It is empty', '\n\n'],
    ['no addresses below its header', 'Name,City\n,\n'],
    ['no header row', 'Tin Whistle,Port Marrow\n'],
    ['“Zip” and “Postcode” mean the same', 'Name,Zip,Postcode\nX,1,2'],
    ['Row 3 has more cells than the header', 'Name,City\nX,Y\nInkwell, Stationers,Y'],
    ['Row 2 has a stray or unclosed quotation mark', 'Name,City\n"X,Y\nZ,Y'],
    ['It is in UTF-8, but line 4 is not', CSV, windows1252('Bäckerei,,')],
    ['line 2 holds a control character', 'Name,City\nX\0,Y'],
    ['neither a workbook nor plain text', new Uint8Array([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13, 1])],
    ['It is damaged, or not a workbook', workbook({ A: [['Name', 'City']] }).slice(0, 900)],
    [
      'Cell B2 holds the error #N/A',
      workbook({
        A: [
          ['Name', 'City'],
          ['X', { t: 'e', v: 42 }],
        ],
      }),
    ],
    ['more than 10,000 addresses', `Name,City\n${'X,Y\n'.repeat(10_001)}`],
    ['larger than 5 MB', new Uint8Array(5 * 2 ** 20 + 1)],
  ]) {
    it(`names the cause: ${cause}`, async () =>
      expect(await problemWith(...content)).to.include(cause));
  }
});
