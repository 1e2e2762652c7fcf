import assert from 'node:assert/strict';
import { it } from 'node:test';
import { formatHits } from '../../src/cli/format-hits.js';
import { createIndex } from '../../src/engine/index.js';

it('a long text is cut around the passage that has most of the query', () => {
  const text = `Parking is behind the hall. ${'The doors open early. '.repeat(20)}A parking permit costs little.`;
  const result = createIndex([{ title: 'Visiting', text }], { fields: ['title', 'text'] }).search('parking permit');
  const printed = formatHits('parking permit', result, {
    roles: { title: 'title' },
    width: 80,
    color: false,
    offset: 0,
  });
  assert.match(printed, /text: ….*A \[parking\] \[permit\] costs/);
  assert.doesNotMatch(printed, /Parking/);
});
