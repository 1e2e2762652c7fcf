import { ARABIC_DISHES, NOT_DATA, STILL_LOADING } from './data.js';
import { DARK, inside, shows, type Story } from './scene.js';

/** The states of an element that stands beside a search. `arabic` is a word that it shows in that language. */
export function commonStates(
  tag: string,
  arabic: string,
): Record<'Loading' | 'Failed' | 'Dark' | 'RightToLeft', Story> {
  return {
    Loading: {
      parameters: { source: STILL_LOADING },
      play: async () => void (await inside('fuzzy-search', '[part=progress][aria-valuenow="60"]')),
    },
    Failed: { parameters: { source: NOT_DATA }, play: () => shows('fuzzy-search', 'Search is not available') },
    Dark: DARK,
    RightToLeft: {
      globals: { language: 'ar' },
      parameters: { source: { data: ARABIC_DISHES.map((dish, at) => ({ ...dish, السعر: 10 + at * 5 })) } },
      play: () => shows(tag, arabic),
    },
  };
}
