import { dig, isItemList, setPageSize, type Item, type Service } from './service.js';

interface Reply {
  response: { results: Item[]; remaining: number };
}

const BUILT_IN_FIELD = /^(_?id|_type|Slug|Created By|(Created|Modified) Date)$/;

export const bubble: Service<Reply> = {
  name: 'Bubble',
  address: /\/api\/1\.1\/obj\//,
  accessAdvice: 'Under Settings > API, enable the Data API for this type, and check its privacy rules.',

  recognises: (reply): reply is Reply =>
    isItemList(dig(reply, 'response', 'results')) && typeof dig(reply, 'response', 'remaining') === 'number',

  start(query) {
    setPageSize(query, 'limit', 100);
    query.set('cursor', '0');
  },

  page({ response: { results, remaining } }, query) {
    const cursor = Number(query.get('cursor')) + results.length;
    return { items: results, next: remaining > 0 ? { cursor: String(cursor) } : undefined, total: cursor + remaining };
  },

  toRecord: (thing) => ({ id: thing._id, ...thing }),

  // Privacy rules refuse nothing: they leave out things and fields.
  note(things) {
    if (things.some((thing) => Object.keys(thing).some((field) => !BUILT_IN_FIELD.test(field)))) return undefined;
    return (
      `Bubble gave ${things.length ? 'records with none of their fields' : 'no records'}. Its privacy rules may hide them: ` +
      'under Data > Privacy, let everyone find this type in searches and view the fields to search.'
    );
  },
};
