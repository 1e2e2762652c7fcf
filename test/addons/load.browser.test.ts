import { expect } from '@open-wc/testing';
import { loadAddon } from '../../src/loader/load.js';

describe('loadAddon', () => {
  it('names an add-on that cannot be loaded, and the fix', async () => {
    const error = await loadAddon('missing' as never).catch((error) => error);
    expect(error).to.include({ name: 'FuzzyError', code: 'addon-failed' });
    expect(error.message).to.contain('"missing"').and.contain('uploaded');
  });
});
