// The feeds are model-written.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parseRecords } from '../../src/data/index.js';

const rss = (items: string, head = '') =>
  `<?xml version="1.0"?>${head}\n<rss><channel><title>Site</title>\n${items}\n</channel></rss>`;
const post = (title: string, more = '', status = 'publish', type = 'post') =>
  `<item><title>${title}</title><wp:status>${status}</wp:status><wp:post_type>${type}</wp:post_type>${more}</item>`;

describe('a feed', () => {
  it('in RSS gives plain text, a day, categories and a picture', () => {
    const item =
      '<item><title>Using &lt;video&gt; &amp;#8211; caf&eacute;</title><guid>https://example.com/a</guid>' +
      '<pubDate>Mon, 06 May 2024 08:00:00 +0000</pubDate><dc:creator>Orla</dc:creator><category>Web</category>' +
      '<description>&lt;p&gt;In short&lt;/p&gt;</description>' +
      '<content:encoded><![CDATA[<p>One</p><p>two <img src="/a.jpg?w=1&amp;h=2"></p>]]></content:encoded></item>';
    assert.deepEqual(parseRecords(rss(item)).records, [
      {
        title: 'Using <video> – café',
        link: 'https://example.com/a',
        description: 'In short',
        content: 'One two',
        author: 'Orla',
        categories: ['Web'],
        date: '2024-05-06',
        image: 'https://example.com/a.jpg?w=1&h=2',
      },
    ]);
  });

  it('in Atom links to the page rather than to its comments, and has no drafts', () => {
    const { records, warnings } = parseRecords(
      '<feed xml:base="https://example.com/"><entry><title type="html">A &lt;em&gt;b&lt;/em&gt;</title>' +
        '<link rel="replies" href="/c"/><link href="a"/><author><name>Orla</name><email>o@example.com</email></author>' +
        '<content type="xhtml"><div><p>One</p><p>two</p></div></content></entry>' +
        '<entry><title>Secret</title><app:control><app:draft>yes</app:draft></app:control></entry></feed>',
    );
    assert.deepEqual(records, [
      { title: 'A b', link: 'https://example.com/a', description: 'One two', author: 'Orla' },
    ]);
    assert.match(warnings[0], /left out: 1/);
  });

  it('of products gives one record for each group, whatever its prefix', () => {
    const item = (id: string, colour: string) =>
      `<item><title>Kite</title><m:id>${id}</m:id><m:item_group_id>K</m:item_group_id><m:color>${colour}</m:color>` +
      '<m:image_link>https://example.com/k.jpg</m:image_link><m:shipping><m:price>4</m:price></m:shipping></item>';
    const feed = rss(item('K1', 'Red') + item('K2', 'Teal')).replace(
      '<rss',
      '<rss xmlns:m="http://base.google.com/ns/1.0"',
    );
    assert.deepEqual(parseRecords(feed).records, [
      {
        title: 'Kite',
        id: 'K1',
        item_group_id: 'K',
        color: 'Red, Teal',
        image_link: 'https://example.com/k.jpg',
        codes: 'K1, K2',
      },
    ]);
  });

  it('is read in the character set that it declares, unless it was saved anew', () => {
    const text = rss('<item><title>\xa4 5</title></item>').replace('?>', ' encoding="ISO-8859-15"?>');
    for (const bytes of [Buffer.from(text, 'latin1'), Buffer.from(text.replace('\xa4', '€'))]) {
      assert.deepEqual(parseRecords(bytes), { records: [{ title: '€ 5' }], warnings: [] });
    }
  });

  it('has no entity of its own expanded or fetched, and says so', () => {
    const entities = '<!DOCTYPE rss [<!ENTITY a "long"><!ENTITY b "&a;&a;"><!ENTITY c SYSTEM "package.json">]>';
    const { records, warnings } = parseRecords(rss('<item><title>&b; &c;</title></item>', entities));
    assert.deepEqual(records, [{ title: '&b; &c;' }]);
    assert.match(warnings[0], /declares entities/);
  });
});

describe('a WordPress export', () => {
  it('gives what a visitor can open, with its featured picture and without shortcodes', () => {
    const thumbnail =
      '<wp:postmeta><wp:meta_key>_thumbnail_id</wp:meta_key><wp:meta_value>7</wp:meta_value></wp:postmeta>';
    const { records, warnings } = parseRecords(
      rss(
        post('Open', `<content:encoded>[caption id="1"]A hat[/caption] [sic]</content:encoded>${thumbnail}`) +
          post('Secret', '<wp:post_password>x</wp:post_password>') +
          post('Secret', '', 'future') +
          post('Home', '', 'publish', 'nav_menu_item') +
          post(
            'Hat',
            '<wp:post_id>7</wp:post_id><wp:attachment_url>/hat.jpg</wp:attachment_url>',
            'inherit',
            'attachment',
          ),
      ),
    );
    assert.deepEqual(records, [{ title: 'Open', content: 'A hat [sic]', image: '/hat.jpg' }]);
    assert.match(warnings.join(), /private.*left out: 2.*menus.*left out: 2/);
  });
});

describe('XML that cannot be searched', () => {
  const faults: [string, string, RegExp][] = [
    [rss('<item><title>A</title></item>').slice(0, -20), 'bad-xml', /breaks off on line 3/],
    [rss('<item><title>A</title><item><title>B</title></item>'), 'bad-xml', /<item>.*never closed/],
    [rss('<a>'.repeat(100_000)), 'too-deep', /nested/],
    ['<?xml version="1.0"?><urlset><url><loc>https://example.com/</loc></url></urlset>', 'sitemap', /web address/],
    ['<Error><Code>AccessDenied</Code></Error>', 'not-data', /error from the server/],
    ['<kml><Placemark/></kml>', 'not-data', /unknown kind \(<kml>\)/],
    ['<!-- cached --><html><body>Sign in', 'not-data', /web page/],
  ];
  for (const [text, code, message] of faults) {
    it(`is refused with ${message}`, () => assert.throws(() => parseRecords(text), { code, message }));
  }
});
