import { findField } from '../fields.js';
import type { Abilities } from '../abilities/types.js';
import type { Found, Matcher, Request, Segment } from '../matcher.js';
import type { ResolvedSettings } from '../settings.js';
import type { WordIndex } from './word-index.js';
import { remember } from '../remember.js';
import { wordsOf } from '../text.js';
import { findWords, wordIndexOf } from './find.js';
import type { Rules } from './query.js';
import { compileSynonyms, readSynonyms } from './read-synonyms.js';

/** Owns what is remembered of a `synonymMap` that stands alone. */
const NO_SYNONYMS = {};

function rulesOf([{ fields }]: Segment[], request: Request, abilities: Abilities): Rules {
  const { settings } = request;
  const { stopwords, synonyms, synonymMap, exactFields } = settings;
  const compiled =
    (synonyms ?? synonymMap) &&
    remember(synonyms ?? NO_SYNONYMS, JSON.stringify(synonymMap), () => compileSynonyms(settings));
  return {
    stopwords: stopwords && remember(stopwords, 'stopwords', () => new Set(stopwords.flatMap(wordsOf))),
    isExact: exactFields && fields.map((field) => exactFields.some((name) => findField(name, fields) === field)),
    readSynonyms: (...args) => compiled && readSynonyms(...args, compiled, settings),
    narrow: abilities.narrowerFor?.(request),
  };
}

export class WordMatcher implements Matcher {
  constructor(
    readonly segments: Segment[],
    readonly settings: ResolvedSettings,
    readonly abilities: Abilities,
  ) {}

  prepare(): WordIndex {
    return wordIndexOf(this.segments[0], this.settings);
  }

  rulesFor(request: Request): Rules {
    return rulesOf(this.segments, request, this.abilities);
  }

  find(request: Request): Found {
    return findWords(this.segments, request, this.rulesFor(request));
  }
}
