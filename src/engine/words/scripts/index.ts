import { SHORTEST_STEM } from '../../languages/table.js';
import { wordsEqual } from '../look-up.js';
import { COMPOUND_PART_CLOSENESS } from '../points.js';
import type { OtherScripts } from '../question.js';
import { reading } from '../reading.js';
import { readPhrase } from '../wordings/variants.js';
import { hasOtherScript } from './has-other-script.js';
import { readOtherLayouts } from './layouts.js';
import { otherSpellings } from './spellings.js';

const SOUNDS =
  'a=а,α b=б,β,μπ v=в,β,υ g=г,ґ,γ,γκ d=д,δ,ντ t=т,τ th=θ e=е,э,є,ε,η,αι ye=е,є i=и,ы,і,ии,ыи,ι,η,υ,ει,οι j=и zh=ж ' +
  'z=з,ζ s=с,σ k=к,κ l=л,λ m=м,μ n=н,ν o=о,ο,ω p=п,π r=р,ρ u=у,ου,υ f=ф,φ,υ h=х,χ,г ts=ц,τσ ch=ч sh=ш shch=щ yu=ю ' +
  'ya=я x=кс,ξ ps=ψ';

/** It changes nothing unless the query or a record `hasOtherScript`, so a page can do without it until then. */
export const otherScripts: OtherScripts = {
  sounds: Object.fromEntries(SOUNDS.split(' ').map((entry) => entry.split('='))),
  asTyped(lookUps, { text }, _context, readings) {
    if (!hasOtherScript(text)) return;
    for (const other of new Set(otherSpellings(text))) if (other !== text) readings.push(readPhrase(lookUps, [other]));
  },
  // A stem that is too short for `relatives`. In Latin letters it is too often another word: "carpet" is no form of "car".
  loosely(lookUps, { text }, { settings }, readings, { guesses }, trust) {
    const ending = text.length - SHORTEST_STEM;
    if (!settings.fuzziness || !trust || guesses || ending < 1 || ending > SHORTEST_STEM || !hasOtherScript(text))
      return;
    readings.push(
      reading('related', [wordsEqual(lookUps, text.slice(0, SHORTEST_STEM))], trust * COMPOUND_PART_CLOSENESS),
    );
  },
  lastly: readOtherLayouts,
};
