import { wordsOf } from '../../text.js';
import { typoBudget } from '../../typo-budget.js';
import { LAST_RESORT_CLOSENESS, UNFINISHED_TYPO_DOUBT } from '../points.js';
import { takesTypos } from '../read-typos.js';
import { corrected, reading, type AddReading, type Reading } from '../reading.js';
import { wordsEqual, type LookUps } from '../look-up.js';
import { isEmpty, wordsEnding } from '../vocabulary.js';
import type { Question, Wording } from '../question.js';

/** The same keys in each layout: American, Russian, Ukrainian, Greek, Hebrew and Arabic. A space is a key of no letter. */
const AMERICAN_KEYS = "qwertyuiop[]asdfghjkl;'zxcvbnm,./`";
const OTHER_KEYS = [
  'йцукенгшщзхъфывапролджэячсмитьбю ё',
  'йцукенгшщзхїфівапролджєячсмитьбю  ',
  ' ςερτυθιοπ  ασδφγηξκλ  ζχψωβνμ    ',
  '  קראטוןםפ  שדגכעיחלךף זסבהנמצתץ  ',
  'ضصثقفغعهخحجدشسيبلاتنمكطئءؤر ىةوزظذ',
];

/** Each group holds the ways to write one sound, in Latin, Cyrillic and Greek letters, all folded. */
const SOUNDS = (
  'a,aa,ah,а,α b,bb,б,β,μπ v,w,в,β,υ g,gg,gh,г,ґ,γ,γκ d,dd,д,δ,ντ t,tt,dt,th,т,τ th,θ e,ee,eh,е,э,є,ε,η,αι ye,ie,je,yo,io,е,є ' +
  'i,y,ie,ee,ii,iy,и,ы,і,ии,ыи,ι,η,υ,ει,οι j,y,и ei,ai,ey,ay,eigh zh,j,ж z,zz,з,ζ s,ss,z,с,σ k,c,ck,cc,kk,q,ch,к,κ l,ll,л,λ ' +
  'm,mm,м,μ n,nn,kn,н,ν o,oh,oa,о,ο,ω p,pp,п,π r,rr,rh,wr,р,ρ u,oo,ou,uh,у,ου,υ f,ff,ph,ф,φ,υ h,kh,ch,х,χ,г ts,tz,c,z,ц,τσ ' +
  'ch,tch,tsch,cz,ч sh,sch,sz,ш shch,sch,щ yu,iu,ju,ю ya,ia,ja,я x,ks,cks,chs,кс,ξ ps,ψ son,sen,sson er,or,our'
)
  .split(' ')
  .map((group) => group.split(','));
/** By first letter: each spelling, with the others of its sound. */
const SPELLINGS = new Map<string, [typed: string, others: string[]][]>();
for (const group of SOUNDS) {
  for (const typed of group) SPELLINGS.set(typed[0], [...(SPELLINGS.get(typed[0]) ?? []), [typed, group]]);
}
/** Latin letters have nothing for the soft and hard signs, and a name's last "e" is often silent. */
const SILENT = /^[ьъ]|^e$/;
const SHORTEST_RETYPED = 3;
const SHORTEST_UNFINISHED = 4;
/** Bounds the search, whatever is typed. */
const MOST_STEPS = 2000;

const guess = (steps: Reading['steps'], closeness: number, end?: number): Reading =>
  corrected(reading('sound', steps, closeness, end), 1);

/** The text that the same keys give in another layout, if they all give a letter. */
function retyped(typed: string, from: string, to: string): string {
  const letters = [...typed].map((key) => to[from.indexOf(key)] ?? ' ').join('');
  return letters.includes(' ') ? '' : letters;
}

/** Some layouts have letters where others have punctuation, so this goes by what stands between spaces. */
function readOtherLayouts(lookUps: LookUps, { request, words }: Question, add: AddReading): void {
  for (const { 0: chunk, index } of request.query.matchAll(/\S+/g)) {
    const from = words.findIndex(({ start }) => start >= index);
    const to = words.filter(({ start }) => start < index + chunk.length).length;
    if (from < 0 || from >= to || chunk.length < SHORTEST_RETYPED) continue;
    const typed = chunk.toLowerCase();
    const others = OTHER_KEYS.flatMap((keys) => [
      retyped(typed, AMERICAN_KEYS, keys),
      retyped(typed, keys, AMERICAN_KEYS),
    ]);
    for (const other of new Set(others)) {
      const texts = wordsOf(other);
      if (!texts.length) continue;
      const steps = texts.map((text) => wordsEqual(lookUps, text));
      add(guess(steps, LAST_RESORT_CLOSENESS), from, to);
      const last = texts.at(-1)!;
      if (!words[to - 1].isUnfinished || last.length < SHORTEST_UNFINISHED) continue;
      const unfinished = [...steps.slice(0, -1), lookUps.wordsStarting(last)];
      add(guess(unfinished, LAST_RESORT_CLOSENESS * UNFINISHED_TYPO_DOUBT, last.length), from, to);
    }
  }
}

/** The beginnings of the vocabulary's words that sound like all of `text`. The trie cuts off every other spelling. */
function soundAlikes(lookUps: LookUps, text: string): string[] {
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
    for (const [typed, others] of SPELLINGS.get(rest[0]) ?? []) {
      if (rest.startsWith(typed)) for (const other of others) spellOn(rest.slice(typed.length), spelled + other);
    }
  };
  spellOn(text, '');
  return found;
}

function readLastResorts(lookUps: LookUps, question: Question, add: AddReading): void {
  const { fuzziness } = question.request.settings;
  if (!fuzziness) return;
  readOtherLayouts(lookUps, question, add);
  question.words.forEach((word, at) => {
    const { text, isUnfinished } = word;
    if (!typoBudget(text.length, fuzziness) || !takesTypos(word)) return;
    for (const spelled of soundAlikes(lookUps, text)) {
      const starting = lookUps.wordsStarting(spelled);
      add(guess([wordsEnding(lookUps.index, starting, spelled.length)], LAST_RESORT_CLOSENESS), at, at + 1);
      // Within one alphabet, too many beginnings sound alike.
      const isOtherAlphabet = text < '\u0370' !== spelled < '\u0370';
      if (isUnfinished && isOtherAlphabet && text.length >= SHORTEST_UNFINISHED) {
        add(guess([starting], LAST_RESORT_CLOSENESS * UNFINISHED_TYPO_DOUBT, spelled.length), at, at + 1);
      }
    }
  });
}

/** What is tried when nothing else is found: another keyboard layout, another alphabet, and names that sound alike. */
export const lastResorts: Wording = { lastly: readLastResorts };
