import { MAX_QUERY_LENGTH } from '../engine/limits.js';
import { MAX_HITS } from './limits.js';
import { REQUEST_SETTINGS, type SettingKind } from './search-request.js';

type Schema = Record<string, unknown>;

const text = { type: 'string' };
const number = { type: 'number' };
const integer = { type: 'integer', minimum: 0 };
const flag = { type: 'boolean' };
const listOf = (items: Schema): Schema => ({ type: 'array', items });
const named = (name: string): Schema => ({ $ref: `#/components/schemas/${name}` });
const object = (required: Schema, optional: Schema = {}): Schema => ({
  type: 'object',
  ...(Object.keys(required).length && { required: Object.keys(required) }),
  properties: { ...required, ...optional },
});

const KINDS: Record<SettingKind, Schema> = { number, boolean: flag, list: listOf(text), json: object({}), text };
const settings: Record<string, Schema> = {
  ...Object.fromEntries(Object.entries(REQUEST_SETTINGS).map(([name, kind]) => [name, KINDS[kind]])),
  fuzziness: { ...number, minimum: 0, maximum: 1 },
  maxResults: { ...integer, maximum: MAX_HITS },
  offset: integer,
  rules: listOf(
    object({}, { when: text, pin: listOf({}), hide: listOf({}), goTo: text, label: text, filters: object({}) }),
  ),
  synonyms: listOf({ oneOf: [listOf(text), object({ from: {}, to: {} })] }),
};
const query = { ...text, maxLength: MAX_QUERY_LENGTH, example: 'watre' };
const queryCounts = listOf(object({ query: text, count: integer }));

const schemas = {
  Settings: object({}, settings),
  Hit: object(
    {
      item: { description: 'The record, without its hidden fields.' },
      index: integer,
      score: { ...number, minimum: 0, maximum: 1 },
      matches: listOf(object({ field: text, text, ranges: listOf({ ...listOf(integer), minItems: 2, maxItems: 2 }) })),
    },
    {
      partial: flag,
      pinned: flag,
      distance: { ...integer, description: 'In metres.' },
      path: listOf(integer),
      depth: integer,
    },
  ),
  Results: object(
    { hits: listOf(named('Hit')), total: integer },
    {
      partial: flag,
      correction: text,
      goTo: object({ url: text }, { label: text }),
      understood: listOf(named('Understood')),
      columns: listOf(named('Column')),
      counts: { type: 'object', additionalProperties: listOf(object({ value: text, count: integer })) },
    },
  ),
  Understood: object({ kind: text, text, field: text }, { filter: {}, sort: text, met: flag }),
  Column: object(
    { name: text, kind: text, filled: number, distinct: integer },
    {
      guess: object({ taken: text, other: text, example: text }),
      odd: object({ count: integer, examples: listOf(text) }),
      min: text,
      max: text,
      unit: text,
      answers: text,
    },
  ),
  Explanation: object(
    {
      matched: flag,
      score: number,
      parts: listOf(object({ name: text, value: number, max: number })),
      words: listOf(object({ word: text }, { match: object({}), nearest: object({}), stopword: flag })),
    },
    { reason: text, pinned: flag, understood: listOf(named('Understood')) },
  ),
  Summary: object({
    count: integer,
    fields: listOf(text),
    allFields: listOf(text),
    roles: object({}, { title: text, link: text, image: text, description: text }),
    warnings: listOf(text),
    settings: named('Settings'),
    takesToday: flag,
  }),
  Analytics: object(
    { searches: integer, failures: integer, clicks: integer, topQueries: queryCounts, failedQueries: queryCounts },
    { rewordings: listOf(object({ from: text, to: text, count: integer })), latency: object({}) },
  ),
  Error: object({ code: text, message: text }, { setting: text }),
};

const json = (schema: Schema): Schema => ({ content: { 'application/json': { schema } } });
const body = (schema: Schema): Schema => ({ requestBody: { required: true, ...json(schema) } });
const ADMIN = { security: [{ adminKey: [] }] };

function operation(operationId: string, summary: string, reply?: Schema, ...more: Schema[]): Schema {
  const success = reply ? { 200: { description: 'Done.', ...json(reply) } } : { 204: { description: 'Done.' } };
  const responses = { ...success, default: { description: 'Refused or failed.', ...json(named('Error')) } };
  return Object.assign({ operationId, summary, responses }, ...more);
}

/** A route that takes its input from the address or from a body. */
function reading(id: string, summary: string, reply: Schema, required: Record<string, Schema>): Schema {
  const parameters = Object.entries({ ...required, ...settings }).map(([name, schema]) => ({
    name,
    in: 'query',
    required: name in required,
    ...(REQUEST_SETTINGS[name as keyof typeof REQUEST_SETTINGS] === 'json' ? json(schema) : { schema }),
  }));
  return {
    get: operation(`${id}ByAddress`, summary, reply, { parameters }),
    post: operation(id, summary, reply, body(object(required, settings))),
  };
}

function writing(id: string, summary: string, reply: Schema, input: Schema): Schema {
  return {
    put: operation(id, summary, reply, body(input), ADMIN),
    post: operation(`${id}ByPost`, summary, reply, body(input), ADMIN),
  };
}

/** The routes in OpenAPI 3.0, the version that no-code tools import. It names no field of the data. */
export function describeApi(hasSearchKey: boolean): Schema {
  const bearer = { type: 'http', scheme: 'bearer' };
  const deleted = object({ deleted: integer });
  const ids = object({ ids: listOf({ oneOf: [text, number] }) });
  const id = { parameters: [{ name: 'id', in: 'path', required: true, schema: text }] };
  const health = object({ status: { ...text, enum: ['ok', 'stale'] }, count: integer }, { problem: text });
  const reloading = body(object({}, { allowShrink: flag }));
  const report = object({ version: integer, entries: listOf(object({ query: text, total: integer, time: number })) });
  const upserted = object({ upserted: integer });
  return {
    openapi: '3.0.3',
    info: { title: 'fuzzy-mini-sdk search server', version: '1' },
    security: hasSearchKey ? [{ searchKey: [] }] : [],
    components: { schemas, securitySchemes: { searchKey: bearer, adminKey: bearer } },
    paths: {
      '/fuzzy-search': reading('search', 'The best hits', listOf(named('Hit')), { query }),
      '/fuzzy-search/results': reading('results', 'Hits, with their total and counts', named('Results'), { query }),
      '/fuzzy-search/explain': reading('explain', 'Why a record matches, or does not', named('Explanation'), {
        query,
        index: integer,
      }),
      '/fuzzy-search/summary': reading('summary', 'The number of records and their fields', named('Summary'), {}),
      '/fuzzy-search/settings': {
        get: operation('getSettings', 'The settings in use', named('Settings')),
        ...writing('publishSettings', 'Publish settings', named('Settings'), named('Settings')),
        delete: operation('resetSettings', 'Withdraw published settings', named('Settings'), ADMIN),
      },
      '/fuzzy-search/records': writing('upsertRecords', 'Add or replace records', upserted, listOf(object({}))),
      '/fuzzy-search/records/delete': { post: operation('deleteRecords', 'Delete records', deleted, body(ids), ADMIN) },
      '/fuzzy-search/records/{id}': { delete: operation('deleteRecord', 'Delete a record', deleted, id, ADMIN) },
      '/fuzzy-search/reload': {
        post: operation('reload', 'Read the source again', object({ count: integer }), reloading, ADMIN),
      },
      '/fuzzy-search/analytics': {
        get: operation('getAnalytics', 'What visitors searched for', named('Analytics'), ADMIN),
        post: operation('reportSearches', "A page's report of its searches and clicks", undefined, body(report)),
      },
      '/health': { get: operation('health', 'Whether the data is up to date', health, { security: [] }) },
    },
  };
}
