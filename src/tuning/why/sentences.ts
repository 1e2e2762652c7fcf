import type { Explanation, Understood, WordExplanation, WordMatch } from '../../engine/types.js';
import { fieldLabel } from '../field-label.js';
import type { WhyMessages } from '../../languages/why/en.js';

/** Our wording, with the visitor's and the records' own text kept apart so that it can be set off. */
export type Sentence = (string | { quoted: string })[];

/** Scores closer than this differ only by rounding. */
const SAME_SCORE = 1e-9;
const SEVERAL = 3;

/** Text values are quoted; sentences are spliced in. Braces in a value are never read as a placeholder. */
function fill(template: string, values: Record<string, string | Sentence> = {}): Sentence {
  return template.split(/\{(\w+)\}/).flatMap((piece, at) => {
    if (at % 2 === 0) return piece || [];
    const value = Object.hasOwn(values, piece) ? values[piece] : [];
    return typeof value === 'string' ? { quoted: value } : value;
  });
}

const where = (field: string, messages: WhyMessages): Sentence =>
  field ? fill(messages.where, { field: fieldLabel(field) }) : [];

function templateFor({ rule, editDistance, doubt }: WordMatch, messages: WhyMessages): string {
  if (doubt) return messages[doubt];
  if (rule === 'typo')
    return [messages.oneTypo, messages.twoTypos][Math.max(editDistance, 1) - 1] ?? messages.moreTypos;
  if (rule === 'joined' || rule === 'split') return messages.spacing;
  // A server newer than this script may name a rule that we have no sentence for.
  return messages[rule] ?? messages.matched;
}

/** Rarity only weighs one word against another, so it is told where there are several. */
function describeWord(
  { word, match, nearest, stopword, rare, unwanted }: WordExplanation,
  isAlone: boolean,
  messages: WhyMessages,
): Sentence[] {
  const found = match ?? nearest;
  const values = { word, ...(found && { text: found.text, where: where(found.field, messages) }) };
  // Words that were read as one, as "without sleeves" is in "sleeveless", are told as another way to write it.
  if (unwanted && !word.includes(' ')) {
    return [fill(!match ? messages.unmentioned : match.doubt ? messages.unwanted : messages.without, values)];
  }
  // Every record has a closest word, but one that differs in half of its letters explains nothing.
  const isNear = nearest && nearest.editDistance * 2 < word.length;
  if (!match) return [fill(stopword ? messages.stopword : isNear ? messages.nearMiss : messages.missing, values)];
  const sentences = [fill(templateFor(match, messages), values)];
  if (rare && !isAlone) sentences.push(fill(messages.rare, values));
  if (!stopword && match.rule === 'exact' && match.mentions! >= SEVERAL) sentences.push(fill(messages.often, values));
  if (match.synonyms.length > 1) sentences.push(fill(messages.merged, { synonyms: match.synonyms.join(', ') }));
  return sentences;
}

function describeHosted({ hosted }: Explanation, messages: WhyMessages): Sentence[] {
  if (!hosted) return [];
  const engine = [hosted.engine];
  const sentences = hosted.matches.flatMap(({ field, text, ranges }) =>
    [...new Set(ranges.map((range) => text.slice(...range)))].map((marked) =>
      fill(messages.hostedMatch, { engine, text: marked, where: where(field, messages) }),
    ),
  );
  return sentences.length ? sentences : [fill(messages.hostedSilent, { engine })];
}

function describeUnderstood({ understood = [] }: Explanation, messages: WhyMessages): Sentence[] {
  return understood.map(({ kind, text, field, met }) => {
    const values = { word: text, field: fieldLabel(field) };
    if (kind === 'order') return fill(messages.understoodOrder, values);
    if (kind === 'place') return fill(messages.understoodPlace, values);
    return fill(met ? messages.conditionMet : messages.conditionUnmet, values);
  });
}

/** Why a record is among the results, or is not. */
export function describeMatch(explanation: Explanation, messages: WhyMessages): Sentence[] {
  const { pinned, words, reason, matched } = explanation;
  // A question has many common words, and a line for each would bury those that matter.
  const common = words.filter(({ stopword }) => stopword);
  const grouped = common.length > 1 ? common : [];
  // A condition that it does not meet is told by name.
  const isTold = reason === 'filters' && explanation.understood?.some(({ met }) => !met);
  const sentences = [
    ...(pinned ? [[messages.pinned]] : []),
    ...describeUnderstood(explanation, messages),
    ...words.flatMap((word) => (grouped.includes(word) ? [] : describeWord(word, words.length < 2, messages))),
    ...(grouped.length ? [fill(messages.common, { words: grouped.map(({ word }) => word).join(', ') })] : []),
    ...describeHosted(explanation, messages),
    ...(reason && reason !== 'words' && !isTold ? [[messages[reason]]] : []),
  ];
  return sentences.length || !matched ? sentences : [[messages.listed]];
}

function messageFor(prefix: 'part' | 'because', name: string, messages: WhyMessages): string | undefined {
  return messages[`${prefix}${name.charAt(0).toUpperCase()}${name.slice(1)}` as keyof WhyMessages];
}

export const partLabel = (name: string, messages: WhyMessages): string =>
  messageFor('part', name, messages) ?? fieldLabel(name);

/** Parts grow with the whole score, so these decide only where some word differs in just that. */
const MUST_DIFFER: Record<string, (match?: WordMatch) => unknown> = {
  rarity: (match) => !match,
  spelling: (match) => match?.rule,
  closeness: (match) => match && [match.rule, match.text.toLowerCase(), match.doubt].join(),
  field: (match) => match?.field,
};

function couldDecide(name: string, hit: Explanation, next: Explanation): boolean {
  if (!Object.hasOwn(MUST_DIFFER, name) || hit.words.length !== next.words.length) return true;
  return hit.words.some(({ match }, at) => MUST_DIFFER[name](match) !== MUST_DIFFER[name](next.words[at].match));
}

/** The part of the score in which a hit leads the next by most. */
function decidingPart(hit: Explanation, next: Explanation): string | undefined {
  const leads = hit.parts.map(({ name, value }) => ({
    name,
    lead: value - (next.parts.find((part) => part.name === name)?.value ?? 0),
  }));
  return leads
    .filter(({ name, lead }) => lead > SAME_SCORE && couldDecide(name, hit, next))
    .sort((a, b) => b.lead - a.lead)[0]?.name;
}

const reasonFor = (hit: Explanation, next: Explanation, messages: WhyMessages): string =>
  messageFor('because', decidingPart(hit, next) ?? 'score', messages) ?? messages.becauseScore;

const ordersList = ({ kind }: Understood): boolean => kind === 'order' || kind === 'place';

/** Why a hit stands above the next. `isSorted` says that something other than the score orders the list. */
export function describeOrder(
  hit: Explanation,
  next: Explanation & { title: string },
  isSorted: boolean,
  messages: WhyMessages,
): Sentence {
  const above = (reason: string): Sentence => fill(messages.above, { next: next.title, reason: [reason] });
  if (hit.pinned) return above(messages.becausePinned);
  if (isSorted || hit.understood?.some(ordersList) || hit.score < next.score - SAME_SCORE)
    return fill(messages.sorted, { next: next.title });
  if (hit.score < next.score + SAME_SCORE) return fill(messages.tie, { next: next.title });
  return above(reasonFor(hit, next, messages));
}

/** What the hit before this one has more. It says nothing where the two tie, or the score does not order the list. */
export function describeBelow(
  hit: Explanation,
  previous: Explanation & { title: string },
  isSorted: boolean,
  messages: WhyMessages,
): Sentence[] {
  const below = (reason: string): Sentence => fill(messages.below, { previous: previous.title, reason: [reason] });
  if (previous.pinned) return [below(messages.becausePinned)];
  if (isSorted || hit.understood?.some(ordersList) || previous.score < hit.score + SAME_SCORE) return [];
  const lacks = ({ word }: WordExplanation): boolean => hit.words.some((own) => own.word === word && !own.match);
  const more = previous.words.filter((each) => each.match && !each.stopword && !each.unwanted && lacks(each));
  const words = more.map(({ word }) => word).join(', ');
  return [
    below(reasonFor(previous, hit, messages)),
    ...(words ? [fill(messages.alsoHas, { previous: previous.title, words })] : []),
  ];
}
