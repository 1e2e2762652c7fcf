// The rows are model-written.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parseRecords } from '../../src/data/index.js';
import { shown } from './shown.js';

const [A, B] = ['https://example.com/a', 'https://example.com/b'];
const [JPG, PNG] = ['https://img.example.com/a.jpg', 'https://img.example.com/b.png'];

/** For each role: a file, and what its first record shows. */
const ROLES: Record<string, [string, string | undefined][]> = {
  title: [
    ['Title,First Name,Last Name\nDr,Orla,Quennell\nMr,Ivo,Marsh', 'Orla Quennell'],
    ['first_name,last_name,title\nOrla,Quennell,Buyer\nIvo,Marsh,Clerk', 'Orla Quennell'],
    ['Title,First Name,Last Name\nOn Moths,Orla,Quennell\nOn Bees,Ivo,Marsh', 'On Moths'],
    ['Name,Vorname,Ort\nWeber,Imke,Kiel\nRoth,Jan,Ulm', 'Imke Weber'],
    ['Name,Surname\nOrla,Quennell', 'Orla Quennell'],
    ['Name,First name\nOrla Quennell,Orla', 'Orla Quennell'],
    ['Nom,Prénom\nRoux,Léa', 'Léa Roux'],
    ['Nombre,Apellidos\nAna,Ruiz Gil', 'Ana Ruiz Gil'],
    ['Nome,Sobrenome\nRui,Matos', 'Rui Matos'],
    ['姓,名\n山田,花子', '山田 花子'],
    ['الاسم الأول,اسم العائلة\nليلى,حداد', 'ليلى حداد'],
    ['[{"firstName":"Orla","lastName":"Quennell"}]', 'Orla Quennell'],
    ['Created,Stall\n"March 15, 2024 9:41 AM",Crumb Corner\n"March 16, 2024 2:05 PM",Petal Post', 'Crumb Corner'],
    ['When,Talk\n"Friday, 15 March 2024",On moths\n"Saturday, 16 March 2024",On bees', 'On moths'],
    ['Zeitstempel,Laden\n15. März 2024 um 09:41,Brotzeit\n16. März 2024 um 14:05,Radhaus', 'Brotzeit'],
    ['タイムスタンプ,店\n2024/03/15 9:41:07 午前 GMT+9,パン屋\n2024/03/16 2:05:51 午後 GMT+9,花屋', 'パン屋'],
    ['Meeting,Room\n2024-05-01 Board meeting,Attic\n2024-06-01 Summer fair,Yard', '2024-05-01 Board meeting'],
    ['Issue,Editor\nNewsletter May 2024,Orla\nNewsletter June 2024,Ivo', 'Newsletter May 2024'],
    ['Author Name,Recipe Name\nOrla,Soup\nIvo,Stew', 'Soup'],
    ['Owner,Company name\nOrla,Fenwick Dairy\nIvo,Mill Press', 'Fenwick Dairy'],
    ['Autor,Título del libro\nAna,La sal\nRui,El mar', 'La sal'],
    ['Autor,Buchtitel\nImke,Salz\nJan,Meer', 'Salz'],
    ['[{"id":1,"attributes":{"summary":"Nine miles","author":{"name":"Orla"},"title":"Cliffs"}}]', 'Cliffs'],
  ],
  link: [
    [`Name,Instagram,Website\nCap,https://instagram.com/cap,${A}`, A],
    [`Name,Profile,Shop\nCap,https://www.facebook.com/cap,${A}`, A],
    [`Name,Website,Product URL\nCap,${B},${A}`, A],
    [`Name,Kategorie,Webseite\nCap,/hats,${A}`, A],
    ['Name,Website\nCap,caps.example.co.uk/all?a=1', 'https://caps.example.co.uk/all?a=1'],
    ['Name,Where\nCap,www.example.com', 'https://www.example.com'],
    ['Name,Link\nCap,caps.html', 'caps.html'],
    ['Name,Site\nDig,St.Ives', undefined],
    ['Domain,Owner\nexample.com,Orla', undefined],
    ['Name,Runs on\nCap,Node.js', undefined],
    [`Name,Foto\nCap,${A}`, undefined],
    [`Name,Photographer page,Photo\nCap,${A},${JPG}`, A],
    [`Name,Download 1 URL\nCap,${A}`, undefined],
  ],
  image: [
    ...[' ', '|', ' | ', ',', ';'].map((mark): [string, string] => [`Name\tImages\nCap\t${JPG}${mark}${PNG}`, JPG]),
    [`Name,Images\nCap,"${JPG}\n${PNG}"`, JPG],
    ['Name,Images\nCap,img/a.jpg|img/b.jpg', 'img/a.jpg'],
    ['Name\tImage\nCap\thttps://example.com/w_90,h_90/a.jpg', 'https://example.com/w_90,h_90/a.jpg'],
    [`Name,Foto\nCap,${A}`, A],
    [`Name,Titelbild\nCap,${A}`, A],
    [`Name,Photo credit URL,Photo\nCap,${A},${JPG}`, JPG],
    [`Name,Discover page\nCap,${A}`, undefined],
    [`Name,Author avatar,Cover\nCap,${PNG},${JPG}`, JPG],
  ],
  description: [
    ['Name,Image Alt Text,Notes\nCap,A red cap on a wooden peg,Knitted', 'Knitted'],
    ['Name,Button text,About\nCap,Buy this one right now,Knitted', 'Knitted'],
    ['Name,Content type,About\nCap,Long-form article,Knitted', 'Knitted'],
    ['Name,Text colour,About\nCap,#aabbccdd,Warm', 'Warm'],
    ['Nombre,Dirección,Descripción\nGorra,Calle Mayor del Puerto,De lana', 'De lana'],
  ],
};

describe('a result', () => {
  for (const [role, cases] of Object.entries(ROLES)) {
    for (const [input, expected] of cases) {
      it(`has the ${role} ${expected} for ${JSON.stringify(input)}`, () =>
        assert.equal(shown(input).all()[0][role], expected));
    }
  }
});

describe('a column', () => {
  it('of one keyword is not searched, but one that tells records apart is', () => {
    const input = 'Name,Sync mode,Type,Status,Brand,Locale\nCap,auto,hat,Ordered,Acme,en\nBag,auto,hat,Sent,Acme,de';
    assert.deepEqual(shown(input).fields, ['Name', 'Type', 'Status', 'Brand']);
  });

  it('that most records leave empty is not the description', () =>
    assert.equal(shown('Name,Excerpt,Content\nCap,,Knitted\nHat,,Felt\nBag,Short,Woven').roles.description, 'Content'));

  it('of Notion relations is searched by their names', () => {
    const relation = 'Ash (https://www.notion.so/Ash-1?pvs=21), Oak (Oak%200a1b2c3d4e5f60718293a4b5c6d7e8f9.md)';
    assert.deepEqual(parseRecords(`Name,Wood\nTray,"${relation}"`).records, [{ Name: 'Tray', Wood: 'Ash, Oak' }]);
  });

  it('of guarded codes keeps their zeros, and loses the guards', () => {
    assert.deepEqual(parseRecords('Name,Zip,ISBN\nA,="0123","="""""').records, [{ Name: 'A', Zip: '0123', ISBN: '' }]);
  });
});

describe('the first row', () => {
  const counts: [string, number][] = [
    ['Apple\nBanana\nCherry', 3],
    ['ann@example.com\nbob@example.com', 2],
    ['Ann,ann@example.com\nBob,bob@example.com', 2],
    ['Cap,7.50\nHat,9.00\nBag,12.00', 3],
    ['Acme, Inc.\nMill Press\nFenwick Dairy', 3],
    ['Catalogue\n# Required,# Optional\nid,title\nA1,Soap', 1],
    ['Basics,Basics,Money\nName,Type,Price\nCap,Hat,7', 1],
    ['Field,Holds,Like\nname,text,title\ncity,text,place', 2],
    ['Fruit\nApple\nBanana', 2],
    ['Beverages\nTea\nCoffee', 2],
    ['flavour\nMint\nLime', 2],
    ['Clinic\nAmber Lane Clinic\nBirch Road Surgery', 2],
    ['Clinic name\nAmber Lane\nBirch Road', 2],
    ['Region,2023,2024\nNorth,7,9\nSouth,3,4', 2],
    ['Team,1,2,Total\nReds,7,9,16', 1],
    ['Required: your own code for it,Required: what it is called\nid,title\nA1,Soap', 1],
  ];
  for (const [input, count] of counts) {
    it(`leaves ${count} records in ${JSON.stringify(input)}`, () =>
      assert.equal(parseRecords(input).records.length, count));
  }

  it('is searched with a note where it is no header, and a single word still names the field', () => {
    const { records, warnings } = parseRecords('Apple\nBanana');
    assert.deepEqual(records, [{ Apple: 'Apple' }, { Apple: 'Banana' }]);
    assert.match(warnings[0], /^Row 1 does not read like a header/);
  });
});
