import { expect, fixtureCleanup } from '@open-wc/testing';
import { click, expectAccessible, focused, frames, press, until } from '../page.js';
import { mountPanel, startAfresh } from './support.js';

type Page = Awaited<ReturnType<typeof mountPanel>>;

async function askWhyNot(page: Page, query: string, title: string) {
  await page.tryQuery(query);
  await page.use('A result is missing');
  await page.fill('Why is a result missing?', title);
  await until(() => page.texts('.choices button')[0]?.startsWith(title));
  await press('Enter');
  await until(() => page.texts('.card b')[0]?.includes(query) && page.texts('.card b')[0]?.includes(title));
}

async function markMissing(page: Page, query: string, title: string) {
  await askWhyNot(page, query, title);
  await click(page.all('.card > .link')[0]);
  await page.shows('.marks', title);
}

describe('the tuning assistant', () => {
  beforeEach(startAfresh);

  it('says why a record is missing, and fixes it in one click', async () => {
    const page = await mountPanel({ fields: ['name'] });
    await askWhyNot(page, 'brisket', 'Smoke Yard');
    await page.shows('.card', '“brisket” is in Description, which is not searched.');
    await expectAccessible(page.root);
    await page.use('Also search Description');
    await page.shows('.card', '“Smoke Yard” comes first');
    await page.shows('.hits', 'Smoke Yard');
  });

  it('turns a mark red when a later change breaks it, and keeps marks across visits', async () => {
    const page = await mountPanel();
    await page.tryQuery('pizza');
    await page.use('This should be first: Pizza Republic');
    await page.shows('.marks .good', 'Pizza Republic');
    await page.use('Matching');
    await page.use('Name');
    await page.shows('#tab-assistant', '1 check failing');
    fixtureCleanup();
    await frames();
    const again = await mountPanel();
    await again.use('Assistant');
    await again.shows('.marks > .bad', 'Missing');
    await expectAccessible(again.root);
  });

  it('tunes for the marks, shows before and after, and pins what no setting mends', async () => {
    const page = await mountPanel({ fuzziness: 0, fields: ['name'] });
    await markMissing(page, 'falafle', 'Falafel House');
    await markMissing(page, 'brisket', 'Smoke Yard');
    await markMissing(page, 'boba', 'Pearl & Leaf');
    await page.use('Tune for me');
    await page.shows('#proposal', 'every result');
    expect(page.texts('.changes li')).to.eql([
      'Forgive more typos: from No typos to Balanced',
      'Also search Description, with Normal importance',
      'Pin “Pearl & Leaf” to the top for “boba”',
    ]);
    expect(page.texts('tbody tr')).to.eql(['falafle', 'brisket', 'boba'].map((query) => `${query} MissingFirst`));
    expect(page.draft()).to.eql({});
    await until(() => focused().id === 'proposal');
    await expectAccessible(page.root);

    await page.use('Apply changes');
    await page.shows('#checklist', '3 of 3');
    await page.shows('.hits .badges', 'Pinned');
    // This answer comes last, and moves what is under it.
    await page.shows('.card', '“Pearl & Leaf” comes first');
    await expectAccessible(page.root);
    await page.use('Rules');
    await page.use('Remove Exactly “boba”');
    await page.use('Assistant');
    await page.shows('#checklist', '2 of 3');
  });

  it('tells two records of one name apart, and offers at once to put the starred one first', async () => {
    const data = ['Harbour', 'Old Town'].map((area) => ({ name: 'Bean There', area }));
    const page = await mountPanel({ data });
    await page.tryQuery('bean');
    await page.use('This should be first: Bean There (Area: Old Town)');
    await page.shows('.marks .fix', 'Pin it to the top');
    await page.control('Put it first now');
    await expectAccessible(page.root);
    await page.use('Put it first now');
    await page.shows('.marks .good', 'Old Town');
    await page.shows('.hits li:first-child', 'Old Town');
  });

  it('warns of a synonym for words that no record has', async () => {
    const page = await mountPanel();
    await page.tryQuery('fizzy');
    await page.fill('“fizzy” should also find', 'soda pop');
    await press('Enter');
    await page.shows('.lesson [role=alert]', 'No record has “soda pop”');
    expect(page.draft()).to.eql({});
    await page.use('Synonyms');
    await page.fill('Words that mean the same', 'fizzy, soda pop');
    await press('Enter');
    await page.shows('#tab [role=alert]', 'finds nothing yet');
  });

  it('leaves a rule with a comma in a term as it was when it is edited and saved', async () => {
    const page = await mountPanel({ synonyms: [{ from: 'fish, chips', to: 'haddock' }] });
    await page.use('Synonyms');
    await page.use('Edit fish, chips');
    await page.use('Save');
    await page.control('Add');
    expect(page.draft()).to.eql({});
  });

  it('names the filter that hides a record, and keeps its answer when Enter is pressed again', async () => {
    const page = await mountPanel();
    page.search.search.refine({ filters: { cuisine: ['Café'] } });
    await page.tryQuery('sushi');
    await page.use('A result is missing');
    await page.fill('Why is a result missing?', 'Sakura');
    await press('Enter');
    await page.shows('.card b', '“Sakura Counter” is hidden by the filter on Cuisine.');
    await press('Enter');
    await frames();
    expect(page.texts('.card b')).to.eql(['“Sakura Counter” is hidden by the filter on Cuisine.']);
  });

  it('says what the hit above has more of', async () => {
    const page = await mountPanel();
    await askWhyNot(page, 'bubble tea', 'Pearl & Leaf');
    await page.shows('.card', '“Bubble Tea Garden” stands above it because');
  });

  it('pins a record that has no id, even once its title is no longer searched', async () => {
    const page = await mountPanel({
      data: [
        { name: 'Cap', notes: 'wool' },
        { name: 'Scarf', notes: 'silk' },
      ],
    });
    await askWhyNot(page, 'sale', 'Scarf');
    await page.use('Pin it to the top');
    await page.use('Matching');
    await page.use('Name');
    await page.ask('sale');
    await until(() => page.titles()[0] === 'Scarf');
  });

  it('offers no synonyms to a search that matches letters, but can still pin a record', async () => {
    const page = await mountPanel({ matching: 'letters' });
    await page.fill('Try a search', 'bbltea');
    await page.shows('.hits', 'Bubble Tea Garden');
    await page.use('A result is missing');
    await page.fill('Why is a result missing?', 'Falafel House');
    await page.use('Falafel House');
    await page.shows('.card', 'does not find');
    expect(page.texts('.card .fix button')).to.eql(['Pin it to the top']);
    expect(page.all('#lesson, #suggestions')).to.have.length(0);
    await expectAccessible(page.root);
  });

  it('suggests synonyms with evidence, the one for the tested query first', async () => {
    const page = await mountPanel();
    await page.tryQuery('boba');
    await page.use('Assistant');
    await page.shows('.suggestions li:first-child', '“bubble tea” is in 3 records, and many people say “boba”.');
    await expectAccessible(page.root);
    await page.use('Accept bubble tea');
    await page.use('Dismiss Goi Cuon');
    await page.shows('.hits', 'Pearl & Leaf');
    expect(page.texts('.suggestions').join()).not.to.match(/boba|Goi Cuon/);
    expect(page.draft()).to.eql({ synonyms: [['bubble tea', 'boba']] });
  });

  it('logs nothing until asked, then charts searches and learns from a rewording', async () => {
    const page = await mountPanel();
    const { now } = Date;
    let skipped = 0;
    Date.now = () => now() + skipped;
    try {
      await page.ask('pizza');
      await click(page.part('link'));
      await until(() => page.part('record'));
      await page.use('Insights');
      await page.shows('.empty', 'Nothing is logged');
      await expectAccessible(page.root);
      await page.use('Log searches made on this device');
      for (const query of ['ramen', 'jo@example.com', 'ramen', 'noodles']) {
        page.search.value = query;
        await until(() => page.search.search.result?.query === query);
        skipped += 10_000;
      }
      await frames();
      await click(page.part('link'));
    } finally {
      Date.now = now;
    }
    await page.shows('.figures', '4 Searches 25% Led to a click 75% Failed');
    await page.shows('.misses', 'ramen × 2');
    expect(page.texts('.misses bdi')).to.eql(['ramen', '[email]']);
    expect(JSON.stringify({ ...localStorage })).not.to.match(/pizza|example\.com|Noodle Harbour/);
    await expectAccessible(page.root);

    await page.use('Assistant');
    await page.shows('.suggestions', 'found nothing with “ramen”, then chose a result for “noodles”');
    await page.use('Insights');
    await page.use('Delete this log');
    await page.shows('.empty', 'No searches yet');
  });
});
