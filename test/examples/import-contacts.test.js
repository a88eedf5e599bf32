// Files from contact apps. The samples imitate their exports: see samples/README.md.
import { expect } from '@open-wc/testing';
import { BLANK } from '../../stories/examples/address-book/address.ts';
import { readFile } from '../../stories/examples/address-book/import/read-file.ts';
import { reportOn } from '../../stories/examples/address-book/import/report.ts';

const CAFE = {
  name: 'Café Œillet',
  street: '12 Quayside Walk\nUnit 2',
  city: 'Port Marrow',
  region: 'Saltshire',
  postcode: '01234',
  country: 'Eastmarch',
  phone: '555 0101',
};
const MUSIC_SHOP = {
  ...BLANK,
  name: 'Tin Whistle Music',
  street: 'Quay Traders, Ltd\n9 Piper’s Yard',
  city: 'Little Dozing',
  postcode: '00069',
  phone: '555 0103',
};

const sample = async (name) => (await import(new URL(`samples/${name}`, import.meta.url))).default;
const read = async (...content) => (await readFile(new File(content, 'shops')))[0];
const card = (version, ...lines) =>
  ['BEGIN:VCARD', `VERSION:${version}`, ...lines, 'END:VCARD', ''].join('\r\n');
/** Makes one byte of each character, for text that is not UTF-8. */
const bytes = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const utf16 = (text) => Uint16Array.from(`\ufeff${text}`, (character) => character.charCodeAt(0));

function itReads(cases) {
  for (const [what, [content, expected]] of Object.entries(cases)) {
    it(`reads ${what}`, async () =>
      expect((await read(content)).addresses).to.eql([{ ...BLANK, ...expected }]));
  }
}

describe('exports of contact apps', () => {
  for (const [name, skipped, leftOut, phone = CAFE.phone] of [
    ['google.csv', 1, 'Labels, E-mail, Notes, Work Fax'],
    ['google-old.csv', 1, 'Group Membership, E-mail, Notes, Work Fax'],
    ['outlook.csv', 0, "E-mail, Assistant's Phone, Business Fax"],
    ['android.vcf', 1, 'E-mail, Photo, Fax'],
    ['outlook.vcf', 0, 'E-mail, Note, Department, Fax'],
    ['apple.vcf', 0, 'E-mail, Photo, Birthday, Fax'],
    ['google.vcf', 0, 'E-mail, Website, Categories, Fax'],
    ['version-4.vcf', 1, 'Photo, Anniversary, Fax, Groups', '555-0101'],
  ]) {
    it(`takes the first address and phone that are filled in from ${name}`, async () => {
      const sheet = await read(await sample(name));
      expect(sheet.addresses).to.eql([{ ...CAFE, phone }, MUSIC_SHOP]);
      expect(sheet.counts).to.eql({ severalAddresses: 1, severalPhones: 1, skipped });
      expect(sheet.leftOut.join(', ')).to.equal(leftOut);
      expect(sheet.decoding.isGuess).to.equal(name === 'outlook.csv');
    });
  }

  it('says what it chose, skipped and left out', async () => {
    expect(reportOn(await read(await sample('android.vcf')))).to.equal(
      'Imported 2 addresses from “shops”. ' +
        'Took the first address of 1 contact with several, and the first phone of 1 contact with several. ' +
        'Skipped 1 entry with no contact details. Left out: E-mail, Photo, Fax.',
    );
  });
});

describe('columns for several addresses and phones', () => {
  itReads({
    'the second of Google’s values when the first is blank, without mixing them': [
      'Name,Phone 1 - Value,Address 1 - Street,Address 1 - City\nX, ::: 2, ::: Quay ::: Yard, :::  ::: Dozing',
      { name: 'X', street: 'Quay', phone: '2' },
    ],
    'three colons as text in other columns': [
      'Name,City\nA ::: B,C ::: D',
      { name: 'A ::: B', city: 'C ::: D' },
    ],
    'one address whole, without filling its gaps from the next': [
      'Name,Home Street,Home City,Business Street,Business City\nX,,Dozing,Quay,Marrow',
      { name: 'X', city: 'Dozing' },
    ],
    'an address that Google has only as one text': [
      'Name,Address 1 - Formatted,Address 1 - Street,Address 1 - Country\nX,"Quay\nMarrow",,GB',
      { name: 'X', street: 'Quay\nMarrow', country: 'GB' },
    ],
    'Outlook’s title, suffix, further street lines and PO box': [
      'Title,Last Name,Suffix,Job Title,Home Address,Home Street,Home Street 3,Home Address PO Box\n' +
        'Dr,Sample,Jr,Tuner,Quay Rear Box 4,Quay,Rear,Box 4',
      { name: 'Dr Sample Jr', street: 'Quay\nRear\nBox 4' },
    ],
    'a lone “Title” as no part of the name': ['Title,Surname,Tel\nTuner,X,', { name: 'X' }],
    'a “Home Address” and a plain “City” as one address': [
      'Name,Home Address,City,Phone,Mobile\nX,Quay,Marrow,,2',
      { name: 'X', street: 'Quay', city: 'Marrow', phone: '2' },
    ],
  });
});

describe('vCard', () => {
  const QUOTED = 'ENCODING=QUOTED-PRINTABLE';

  itReads({
    'a charset for each property': [
      bytes(
        card(
          '2.1',
          `FN;CHARSET=windows-1251;${QUOTED}:=D1=EE=E2=E0`,
          // The second byte of this character is a backslash in ASCII.
          'ADR;CHARSET=SHIFT_JIS:;;\x95\x5c;\x93\x8c',
        ),
      ),
      { name: 'Сова', street: '表', city: '東' },
    ],
    'an encoding with no parameter name': [
      card('2.1', 'FN;QUOTED-PRINTABLE:Caf=C3=', '=A9'),
      { name: 'Café' },
    ],
    'text in Base64': [card('2.1', 'FN;ENCODING=BASE64:Q2Fmw6k=', ''), { name: 'Café' }],
    'an encoded semicolon as text': [
      card('2.1', `ADR;${QUOTED}:;;Quay=3B rear;Marrow`),
      { street: 'Quay; rear', city: 'Marrow' },
    ],
    'encoded separators': [
      card('2.1', `ADR;${QUOTED}:=3B=3BQuay=3BMarrow`),
      { street: 'Quay', city: 'Marrow' },
    ],
    'commas, backslashes and folds in version 2.1': [
      card('2.1', 'FN:Tin', ' Whistle', 'ADR:;;1,5 Quay\\north\\; rear;Marrow'),
      { name: 'Tin Whistle', street: '1,5 Quay\\north; rear', city: 'Marrow' },
    ],
    'escapes in version 3.0': [
      card('3.0', 'FN:A\\; B\\, C\\: D\\\\n', 'ADR:;;Quay\\\\;Marrow,East'),
      { name: 'A; B, C: D\\n', street: 'Quay\\', city: 'Marrow, East' },
    ],
    'a fold in the middle of a character': [
      bytes(card('3.0', 'FN:Caf\xc3', ' \xa9')),
      { name: 'Café' },
    ],
    'a name that is only in parts': [
      card('3.0', 'N:Sample;Test;A,B;Dr;Jr'),
      { name: 'Dr Test A B Sample Jr' },
    ],
    'a last name alone': [card('2.1', 'N:Sample'), { name: 'Sample' }],
    'an address that is only a LABEL property': [
      card('3.0', 'ADR:;;;;;;', 'LABEL:Quay\\nMarrow'),
      { street: 'Quay\nMarrow' },
    ],
    'an address that is only a LABEL parameter': [
      card('4.0', 'ADR;LABEL="Quay: rear\\nMarrow":;;;;;;'),
      { street: 'Quay: rear\nMarrow' },
    ],
    'a line for calls and faxes, with an extension': [
      card('4.0', 'TEL;VALUE=uri;TYPE="voice,fax":tel:+1-555-0100;ext=12'),
      { phone: '+1-555-0100 ext. 12' },
    ],
    'a contact without its assistant’s nested card': [
      card('2.1', 'FN:X', 'AGENT:', card('2.1', 'FN:Y', 'TEL:1'), 'TEL:2'),
      { name: 'X', phone: '2' },
    ],
    'past a note and a picture whose lines are not indented': [
      card('2.1', 'NOTE:One', 'and two', 'PHOTO;BASE64:AAAA', 'BBBB', '', 'FN:X'),
      { name: 'X' },
    ],
    'lower case, and LF line ends': ['\nbegin:vcard\nfn:X\nend:vcard', { name: 'X' }],
    'a file that an editor saved as UTF-16': [
      utf16(card('2.1', 'FN;CHARSET=windows-1251:Сова')),
      { name: 'Сова' },
    ],
    'a file that an editor saved as UTF-8': [
      card('2.1', 'FN;CHARSET=Windows-1252:Café'),
      { name: 'Café' },
    ],
  });

  it('reads files that were joined into one', async () => {
    const files = ['A', 'B'].map((name) => `\ufeff${card('3.0', `FN:${name}`).trim()}`);
    expect((await read(...files)).addresses.map(({ name }) => name)).to.eql(['A', 'B']);
  });

  it('reads a file that photos make larger than a CSV file may be', async () => {
    const photo = `PHOTO;ENCODING=b:${`${'A'.repeat(74)}\r\n `.repeat(70_000)}`;
    expect((await read(card('3.0', photo, 'FN:X'))).addresses).to.eql([{ ...BLANK, name: 'X' }]);
  });

  it('says so when it guesses a charset, or finds a damaged letter', async () => {
    const guessed = await read(bytes(card('2.1', 'FN:Caf\xe9')));
    expect(guessed.addresses[0].name).to.equal('Café');
    expect(reportOn(guessed)).to.include('read as Windows-1252');
    const damaged = await read(card('2.1', `FN;CHARSET=UTF-8;${QUOTED}:Caf=C3=A9=80`));
    expect(damaged.addresses[0].name).to.equal('Café\ufffd');
    expect(reportOn(damaged)).to.include('first on line 3');
  });

  for (const [cause, ...content] of [
    ['begins on line 5 has no “END:VCARD”', card('3.0', 'FN:X'), 'BEGIN:VCARD\nFN:Y'],
    ['begins on line 1 has no “END:VCARD”', 'BEGIN:VCARD\nFN:Y\n', card('3.0', 'FN:X')],
    ['Line 5 is outside any contact', card('3.0', 'FN:X'), 'FN:Y'],
    ['Line 4 is not of the form “NAME:value”', card('3.0', 'ADR:;;Quay', 'Rear door;Marrow')],
    ['Line 3 has a parameter that cannot be read', card('3.0', 'TEL;=work:1')],
    ['Line 3 is in the unknown charset “runic”', card('2.1', 'FN;CHARSET=runic:X')],
    ['Line 3 is marked as Base64, but is not', card('2.1', 'FN;BASE64:?')],
    ['Line 3 holds a control character', card('2.1', `FN;${QUOTED}:X=00`)],
    ['no contact with a name, an address or a phone', card('3.0', 'EMAIL:x@example.com')],
    ['more than 10,000 addresses', card('3.0', 'FN:X').repeat(10_001)],
    ['larger than 50 MB', 'BEGIN:VCARD\n', new Uint8Array(50 * 2 ** 20).fill(65)],
  ]) {
    it(`names the cause: ${cause}`, async () =>
      expect(await read(...content).catch(({ message }) => message)).to.include(cause));
  }
});
