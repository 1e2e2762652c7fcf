import { findField } from '../fields.js';
import type { Matcher, Request, Segment } from '../matcher.js';
import { mindsCase, narrowToCase } from '../refine/letter-case.js';
import { remember } from '../remember.js';
import { wordsOf } from '../text.js';
import { explainWords } from './explain.js';
import { findWords, wordIndexOf } from './find.js';
import type { Rules } from './query.js';
import { compileSynonyms, readSynonyms } from './read-synonyms.js';

/** Owns what is remembered of a `synonymMap` that stands alone. */
const NO_SYNONYMS = {};

function rulesOf([{ fields }]: Segment[], request: Request): Rules {
  const { settings } = request;
  const { stopwords, synonyms, synonymMap, exactFields } = settings;
  const compiled =
    (synonyms ?? synonymMap) &&
    remember(synonyms ?? NO_SYNONYMS, JSON.stringify(synonymMap), () => compileSynonyms(settings));
  return {
    stopwords: stopwords && remember(stopwords, 'stopwords', () => new Set(stopwords.flatMap(wordsOf))),
    isExact: exactFields && fields.map((field) => exactFields.some((name) => findField(name, fields) === field)),
    readSynonyms: (...args) => compiled && readSynonyms(...args, compiled, settings),
    narrow: mindsCase(request) ? narrowToCase : undefined,
  };
}

export const wordMatcher: Matcher = {
  prepare: wordIndexOf,
  find: (segments, request) => findWords(segments, request, rulesOf(segments, request)),
  explain: (segments, request, segment, record) =>
    explainWords(segments, request, segment, record, rulesOf(segments, request)),
};
