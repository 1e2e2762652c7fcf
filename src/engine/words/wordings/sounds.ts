import { typoBudget } from '../../typo-budget.js';
import { LAST_RESORT_CLOSENESS, UNFINISHED_TYPO_DOUBT } from '../points.js';
import { takesTypos } from '../read-typos.js';
import { corrected, LAST_RESORT, reading, type Reading } from '../reading.js';
import type { LookUps } from '../look-up.js';
import { isEmpty, wordsEnding } from '../vocabulary.js';
import type { Wording } from '../question.js';

/** Each group holds the ways to write one sound. */
const SOUNDS = (
  'a,aa,ah b,bb v,w g,gg,gh d,dd t,tt,dt,th th e,ee,eh ye,ie,je,yo,io i,y,ie,ee,ii,iy j,y ei,ai,ey,ay,eigh zh,j ' +
  'z,zz s,ss,z k,c,ck,cc,kk,q,ch l,ll m,mm n,nn,kn o,oh,oa p,pp r,rr,rh,wr u,oo,ou,uh f,ff,ph h,kh,ch ts,tz,c,z ' +
  'ch,tch,tsch,cz sh,sch,sz shch,sch yu,iu,ju ya,ia,ja x,ks,cks,chs ps son,sen,sson er,or,our'
).split(' ');

/** By first letter: each spelling, with the others of its sound. */
type Spellings = Map<string, [typed: string, others: string[]][]>;

function spellingsOf(inOtherScripts: Record<string, string> = {}): Spellings {
  const spellings: Spellings = new Map();
  for (const sound of SOUNDS) {
    const group = sound.split(',');
    group.push(...(inOtherScripts[group[0]]?.split(',') ?? []));
    for (const typed of group) spellings.set(typed[0], [...(spellings.get(typed[0]) ?? []), [typed, group]]);
  }
  return spellings;
}

/** Latin letters have nothing for the soft and hard signs, and a name's last "e" is often silent. */
const SILENT = /^[ьъ]|^e$/;
export const SHORTEST_UNFINISHED = 4;
/** Bounds the search, whatever is typed. */
const MOST_STEPS = 2000;

export const guess = (steps: Reading['steps'], closeness: number, end?: number): Reading =>
  corrected(reading('sound', steps, closeness, end), 1);

/** The beginnings of the vocabulary's words that sound like all of `text`. The trie cuts off every other spelling. */
function soundAlikes(lookUps: LookUps, text: string, spellings: Spellings): string[] {
  const seen = new Set<string>();
  const found: string[] = [];
  const spellOn = (rest: string, spelled: string): void => {
    if (isEmpty(lookUps.wordsStarting(spelled))) return;
    const step = `${rest.length} ${spelled}`;
    if (seen.has(step) || seen.size > MOST_STEPS) return;
    seen.add(step);
    for (const silent of rest ? 'ьъ' : 'ьe') spellOn(rest, spelled + silent);
    if (!rest) return void found.push(spelled);
    spellOn(rest.slice(1), spelled + rest[0]);
    if (SILENT.test(rest)) spellOn(rest.slice(1), spelled);
    for (const [typed, others] of spellings.get(rest[0]) ?? []) {
      if (rest.startsWith(typed)) for (const other of others) spellOn(rest.slice(typed.length), spelled + other);
    }
  };
  spellOn(text, '');
  return found;
}

/** Names that sound alike, which are tried when nothing else is found. */
export function sounds(inOtherScripts?: Record<string, string>): Wording {
  let spellings: Spellings | undefined;
  return {
    loosely(lookUps, word, { settings }, readings, { step }) {
      const { text, isUnfinished } = word;
      if (step !== LAST_RESORT.step || !typoBudget(text.length, settings.fuzziness) || !takesTypos(word)) return;
      for (const spelled of soundAlikes(lookUps, text, (spellings ??= spellingsOf(inOtherScripts)))) {
        const starting = lookUps.wordsStarting(spelled);
        readings.push(guess([wordsEnding(lookUps.index, starting, spelled.length)], LAST_RESORT_CLOSENESS));
        // Within one alphabet, too many beginnings sound alike.
        const isOtherAlphabet = text < '\u0370' !== spelled < '\u0370';
        if (isUnfinished && isOtherAlphabet && text.length >= SHORTEST_UNFINISHED) {
          readings.push(guess([starting], LAST_RESORT_CLOSENESS * UNFINISHED_TYPO_DOUBT, spelled.length));
        }
      }
    },
  };
}
