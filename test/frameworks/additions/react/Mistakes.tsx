import { FuzzyResults, FuzzySearch, useFuzzySearch } from 'fuzzy-mini-sdk/react';
import type {} from 'fuzzy-mini-sdk/types/react';

export const right = [
  <fuzzy-search src="a.csv" max-results={5} fields={['name']} matching="letters" ref={(box) => void box?.value} />,
  <fuzzy-results popup title-field="name" hideWhy={false} onfuzzy-select={(event) => event.detail.hit.score} />,
  <FuzzySearch name="q" disabled maxResults={5} onFuzzyReady={(event) => event.detail.count} />,
  <FuzzyResults<{ name: string }> onFuzzySelect={(event) => event.detail.hit.item.name.length} />,
];

export const wrong = [
  <fuzzy-search matching="wrongChoice" />,
  <fuzzy-search wrongAttribute="" />,
  <fuzzy-results onfuzzy-select={(event) => event.detail.wrongDetail} />,
  <FuzzySearch onFuzzyReady={(event) => event.detail.wrongWrapperDetail} />,
  <FuzzyResults<{ name: string }> renderHit={(hit) => hit.item.wrongRowField} />,
  <FuzzyResults<{ name: string }> onFuzzySelect={(event) => event.detail.hit.item.wrongChosenField} />,
  useFuzzySearch([{ name: '' }], '').hits[0].item.wrongHookField,
];
