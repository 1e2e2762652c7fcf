import type { Backend, Summary } from '../backends/backend.js';
import { FuzzyError, isFuzzyError } from '../engine/errors.js';
import { requireField } from '../engine/fields.js';
import type { Explanation, QuerySettings, SearchResult, Settings } from '../engine/types.js';
import { AllowList, renameFields } from './allow-list.js';
import type { Asker, Catalog } from './catalog.js';
import { tooSlow, type ErrorReporter } from './errors.js';
import { DEFAULT_DEADLINE_MS } from './limits.js';

const FAULTS_IN_THE_REQUEST = [
  'bad-setting',
  'bad-index',
  'unknown-field',
  'query-too-long',
  'over-limit',
  'unsupported',
];
const SUMMARY_LIFE_MS = 60_000;

/**
 * Another backend's records. That backend sees the hidden fields, so each question is held to the allowed ones
 * on the way in, and each answer on the way out.
 */
export class HostedCatalog implements Catalog {
  readonly #allowed?: AllowList;
  readonly #settings: Settings;
  #summary?: Summary;
  #loadedAt = 0;

  constructor(
    private readonly backend: Backend,
    settings: Settings,
    allow: readonly string[] | undefined,
    private readonly report: ErrorReporter,
    private readonly deadlineMs = DEFAULT_DEADLINE_MS,
  ) {
    this.#allowed = allow && new AllowList(allow, settings.childrenField);
    this.#settings = this.#allowed?.publicSettings(settings) ?? settings;
  }

  async summary(): Promise<Summary> {
    if (!this.#summary || Date.now() - this.#loadedAt > SUMMARY_LIFE_MS) {
      this.#summary = await this.#ask(async () =>
        this.#trimSummary(await this.backend.load(undefined, this.#settings)),
      );
      this.#loadedAt = Date.now();
    }
    return this.#summary;
  }

  async search(query: string, settings: QuerySettings, { signal }: Asker): Promise<SearchResult> {
    const held = await this.#hold(settings);
    const result = await this.#inTime(this.#ask(() => this.backend.search(query, held, signal)));
    const allowed = this.#allowed;
    if (!allowed) return result;
    const hits = result.hits.map((hit) => ({
      ...hit,
      item: allowed.trim(hit.item),
      matches: hit.matches.filter(({ field }) => allowed.has(field)),
    }));
    return {
      ...result,
      hits,
      ...(result.columns && { columns: result.columns.filter(({ name }) => allowed.has(name)) }),
    };
  }

  async explain(query: string, index: number, settings: QuerySettings): Promise<Explanation> {
    const held = await this.#hold(settings);
    const explanation = await this.#inTime(this.#ask(() => this.backend.explain(query, index, held)));
    const visible = <Found extends { field: string }>(found?: Found): Found | undefined =>
      found && this.#allowed?.has(found.field) === false ? undefined : found;
    const words = explanation.words.map((word) => ({
      ...word,
      match: visible(word.match),
      nearest: visible(word.nearest),
    }));
    const { hosted } = explanation;
    return { ...explanation, words, hosted: hosted && { ...hosted, matches: hosted.matches.filter(visible) } };
  }

  #trimSummary(summary: Summary): Summary {
    // Settings that are stored with the backend's index apply to every search too.
    const { fields, fieldWeights, exactFields, ...stored } = summary.settings ?? {};
    const settings = this.#allowed?.publicSettings(stored) ?? { fields, fieldWeights, exactFields, ...stored };
    const isVisible = (field: string): boolean => this.#allowed?.has(field) ?? true;
    return {
      count: summary.count,
      fields: summary.fields.filter(isVisible),
      allFields: summary.allFields.filter(isVisible),
      roles: Object.fromEntries(Object.entries(summary.roles).filter(([, field]) => field && isVisible(field))),
      warnings: [],
      settings: { ...settings, ...this.#settings },
    };
  }

  async #hold(settings: QuerySettings): Promise<QuerySettings> {
    const { fields, allFields } = this.#summary ?? (await this.summary());
    const allowed = this.#allowed;
    if (!allowed) return settings;
    const held = renameFields(settings, (name) => {
      const field = requireField(name, [...new Set([...allFields, ...allowed.fields])]);
      if (allowed.has(field)) return field;
      throw new FuzzyError('unknown-field', `Name a field inside "${field}".`);
    });
    if (!held.fields?.length) held.fields = fields;
    // An engine takes "no fields" to mean all of them.
    if (!held.fields.length) {
      throw new FuzzyError('unknown-field', 'None of the searched fields is on the server\'s "allow" list.');
    }
    // `field:word` could name a hidden field, "under 5" or a distance measure one, and a pin test for a hidden id.
    return {
      ...held,
      operators: false,
      understand: false,
      near: undefined,
      ...(!allowed.has(this.#settings.idField ?? 'id') && { pins: {}, rules: [] }),
    };
  }

  /** The question is not withdrawn, so that the backend still moves on from a node that is silent. */
  #inTime<Answer>(answer: Promise<Answer>): Promise<Answer> {
    return new Promise((resolve, reject) => {
      const deadline = setTimeout(() => reject(tooSlow(this.deadlineMs)), this.deadlineMs);
      answer.finally(() => clearTimeout(deadline)).then(resolve, reject);
    });
  }

  /** A backend's own words may hold its address or name a hidden field. Those go to the owner alone. */
  async #ask<Answer>(question: () => Promise<Answer>): Promise<Answer> {
    try {
      return await question();
    } catch (error) {
      if (!isFuzzyError(error) || error.code === 'aborted') throw error;
      const inRequest = FAULTS_IN_THE_REQUEST.includes(error.code);
      if (inRequest && !this.#allowed) throw error;
      this.report(error);
      throw inRequest
        ? new FuzzyError(
            error.code,
            "The search engine cannot do what was asked. The server's log says why.",
            error.setting,
          )
        : new FuzzyError('engine-failed', "The search engine did not answer. The server's log says why.");
    }
  }
}
