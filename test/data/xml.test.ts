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

  it('in Atom keeps text that only looks like markup', () => {
    const entry = (type: string, text: string) =>
      `<entry><title ${type}>${text}</title><summary ${type}>${text}</summary></entry>`;
    const entries = [
      entry('', 'A List&lt;String&gt;'),
      entry('type="text"', 'A List&lt;String&gt;'),
      entry('type="html"', '&lt;p&gt;A List&amp;lt;String&amp;gt;'),
      entry('type="xhtml"', '<div>A List&lt;String&gt;</div>'),
    ];
    const record = { title: 'A List<String>', description: 'A List<String>' };
    assert.deepEqual(parseRecords(`<feed>${entries.join('')}</feed>`).records, Array(4).fill(record));
  });

  it('builds a link on each base around it, or else on the address of its site', () => {
    const feeds = [
      '<feed xml:base="https://example.com/"><entry xml:base="blog/"><link xml:base="2024/" href="a"/></entry></feed>',
      '<feed><link href="https://example.com/blog/"/><entry><link href="2024/a"/></entry></feed>',
      '<feed xml:base="/blog/"><link href="https://example.com/"/><entry><link href="2024/a"/></entry></feed>',
      rss('<link>https://example.com/</link><item><link>/blog/2024/a</link></item>'),
    ];
    for (const feed of feeds)
      assert.deepEqual(parseRecords(feed).records, [{ link: 'https://example.com/blog/2024/a' }]);
  });

  it('dates a post by the day where it was written', () => {
    const dates = [
      'Mon, 06 May 2024 23:30:00 -0700',
      '6 May 2024 00:10 +1000',
      'Mon, 06 May 24 22:00:00 PDT',
      'May 6, 2024',
    ];
    for (const date of dates) {
      assert.deepEqual(
        parseRecords(rss(`<item><pubDate>${date}</pubDate></item>`)).records,
        [{ date: '2024-05-06' }],
        date,
      );
    }
  });

  it('from Blogger has only its posts and pages', () => {
    const entry = (kind: string) =>
      `<entry><title>${kind}</title><category term="http://schemas.google.com/blogger/2008/kind#${kind}"/></entry>`;
    const newer = '<entry><title>Reply</title><blogger:type>COMMENT</blogger:type></entry>';
    const entries = ['template', 'settings', 'post', 'page', 'comment'].map(entry).join('');
    const { records, warnings } = parseRecords(`<feed>${entries}${newer}</feed>`);
    assert.deepEqual(records, [{ title: 'post' }, { title: 'page' }]);
    assert.match(warnings[0], /settings.*left out: 4/);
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

  const meta = (key: string, value: string) =>
    `<wp:postmeta><wp:meta_key>${key}</wp:meta_key><wp:meta_value>${value}</wp:meta_value></wp:postmeta>`;
  const titles = (items: string) => parseRecords(rss(items)).records.map((record) => record.title);

  it('leaves out a type that is not known to be public, and says how to include it', () => {
    const enquiry = post('Secret', '<link>https://example.com/enquiry/secret/</link>', 'publish', 'enquiry');
    const unlinked = post('Secret', '<link>https://example.com/?post_type=event&amp;p=4</link>', 'publish', 'event');
    const items = post('News') + post('Soup', '', 'publish', 'recipe') + enquiry + unlinked;
    assert.deepEqual(titles(items), ['News', 'Soup']);
    assert.match(parseRecords(rss(items)).warnings.join(), /\(enquiry\) were left out: 1\. To include/);
  });

  it('keeps any type that a menu leads to, or that was exported alone', () => {
    const wine = post('Merlot', '', 'publish', 'wine');
    assert.deepEqual(titles(wine), ['Merlot']);
    assert.deepEqual(titles(wine + post('', meta('_menu_item_object', 'wine'), 'publish', 'nav_menu_item')), [
      'Merlot',
    ]);
  });

  it('leaves out a post that a membership plugin locks', () => {
    const items = post('Open', meta('_wpmem_block', '0')) + post('Secret', meta('_wpmem_block', '1'));
    assert.deepEqual(titles(items + post('Secret', meta('_members_access_role', 'subscriber'))), ['Open']);
  });

  const group = (attributes: string, html: string) => `<!-- wp:group ${attributes}-->${html}<!-- /wp:group -->`;
  const passages = [
    group('{"metadata":{"blockVisibility":false}} ', `${group('', 'Secret')}Secret <img src="/Secret.jpg">`),
    group(
      '{"blockVisibility":{"controlSets":[{"controls":{"userRole":{"visibilityByRole":"logged-in"}}}]}} ',
      'Secret',
    ),
    '<!-- wp:pmpro/membership {"levels":["1"]} -->Secret<!-- /wp:pmpro/membership -->',
    '[membership level="1"]Secret [membership]Secret[/membership] Secret[/membership]',
    ...['restrict', 'wpmem_logged_in', 'mepr-active', 's2If', 'private', 'um_loggedin'].map(
      (name) => `[${name} a="b"]Secret[/${name}]`,
    ),
  ];
  for (const passage of passages) {
    it(`leaves out the passage ${passage.slice(0, 60)}`, () => {
      const html = `[wpmem_form login]${group('', '[et_pb_team_member]One[/et_pb_team_member]')}${passage}two`;
      const { records, warnings } = parseRecords(
        rss(post('Open', `<content:encoded><![CDATA[${html}]]></content:encoded>`)),
      );
      assert.deepEqual(records, [{ title: 'Open', content: 'One two' }]);
      assert.match(warnings.join(), /members-only passages.*left out: 1/);
    });
  }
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
