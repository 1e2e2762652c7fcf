import { seeded } from './random.js';
import type { PartOfSpeech, WordNet } from './wordnet.js';

/** Model-written frames, since a dictionary asks no questions. N, V and A take a noun, a verb and an adjective. */
const FRAMES = `How do I V my N?|How can I V a N N?|Can I V the N without a N?|Is it possible to V N from my N?
Is there a way to V all N in N?|What is a N N?|What are the A N of N?|Why is my N A?|Why does the N not V?
When will my N V?|Where can I find the A N?|Where do I V your N?|How long does N take?|How much does a A N cost?
How many N can I V?|Do you V N?|Do you have any A N?|Do I need to V before N?|Should I V if I am A?
Who can V our N?|Which N is best for N?|What happens if I V the N?|What should I do about A N?|Are N A for N?
I want to V my N|I can't V the N after N|My N was A and A|I would like to know how to V N|V a N to another N
How to V N with N|We V your N within two days.|You can V it under N, then V the N.|Please V us if the N is A.
Yes, every N will V on N.|No, they don't V N or N.|A N N|N N with A N|A A N for N and N|N N N 12 in. A N`.split(
  /[|\n]/,
);

const SLOTS: Record<string, PartOfSpeech> = { N: 'noun', V: 'verb', A: 'adj' };
const FILLED_FRAMES = 50_000;
/** The higher this is, the more often rare words are drawn. */
const DRAW_BIAS = 2.2;
/** The shortest words are mostly not meant as a dictionary has them: "in" is no inch. */
const SHORTEST_FILLER = 3;

function filledFrames(words: string[], { sensesOf }: WordNet): string[] {
  const random = seeded(1);
  const partsOf = (word: string): PartOfSpeech[] =>
    sensesOf
      .get(word)
      ?.slice(0, 2)
      .map(({ part }) => part) ?? ['noun'];
  const pools = new Map(
    Object.entries(SLOTS).map(([slot, part]) => [
      slot,
      words.filter((word) => word.length >= SHORTEST_FILLER && partsOf(word).includes(part)),
    ]),
  );
  const draw = (pool: string[]): string => pool[Math.floor(pool.length * random() ** DRAW_BIAS)];
  return Array.from({ length: FILLED_FRAMES }, (_, at) =>
    FRAMES[at % FRAMES.length].replace(/\b[NVA]\b/g, (slot) => draw(pools.get(slot)!)),
  );
}

/** The texts on which the table learns to agree with the model. `words` come commonest first. */
export function trainingTexts(words: string[], wordNet: WordNet): string[][] {
  const examples = wordNet.senses.flatMap((sense) => sense.examples);
  const definitions = words.flatMap((word) =>
    (wordNet.sensesOf.get(word) ?? []).slice(0, 2).map(({ definition }) => definition),
  );
  return [examples, [...new Set(definitions)], filledFrames(words, wordNet)];
}
