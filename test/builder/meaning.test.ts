import assert from 'node:assert/strict';
import { test } from 'node:test';
import { answersQuestions } from '../../builder/meaning.js';
import { emptySource } from '../../builder/sources.js';
import { PLAIN_LOOK } from '../../src/tuning/look/look.js';

test('meaning is for an FAQ or a help site in English, and for nothing else', () => {
  const faq = (Q: string, A: string, layout = 'faq') =>
    answersQuestions(
      { ...emptySource(''), records: [{ Q, A }] },
      { ...PLAIN_LOOK, layout, title: 'Q', description: 'A' },
    );
  const site = (url: string, title: string) =>
    answersQuestions(
      { ...emptySource(''), site: 'open', records: [{ url, title, text: 'Open the app.' }] },
      PLAIN_LOOK,
    );
  assert.deepEqual(
    [faq('Do you ship?', 'Yes.'), faq('Liefern Sie?', 'Ja, in die Schweiz.'), faq('Do you ship?', 'Yes.', 'list')],
    [true, false, false],
  );
  assert.deepEqual(
    [
      site('https://help.example.com/a', 'Billing'),
      site('/a', 'How do I pay?'),
      site('https://example.com/blog/a', 'News'),
    ],
    [true, true, false],
  );
});
