import { counted } from '../messages.js';

const ORDINAL_ENDINGS: Record<string, string> = { one: 'st', two: 'nd', few: 'rd', other: 'th' };
const ordinal = (place: number): string =>
  place === 1 ? 'first' : place + ORDINAL_ENDINGS[new Intl.PluralRules('en', { type: 'ordinal' }).select(place)];

/** Every word that the Assistant and Insights tabs show or speak. */
export const english = {
  whyNot: 'Why is a result missing?',
  whyNotHint: (query: string): string => `Pick the one that “${query}” should have found.`,
  whyNotIdle: 'Try a search in the test box first, then pick what it should have found.',
  pickPlaceholder: 'Find it by name',
  pickNone: 'Nothing in your data has that name.',

  absent: (title: string, query: string): string => `“${query}” does not find “${title}”.`,
  present: (title: string, query: string, place: number): string =>
    `“${title}” comes ${ordinal(place)} for “${query}”.`,
  buried: (title: string, query: string): string => `“${title}” matches “${query}”, but far down the list.`,
  filtered: (title: string, filters: string[]): string =>
    `“${title}” is hidden by the ${filters.length > 1 ? 'filters' : 'filter'} on ${new Intl.ListFormat('en').format(filters)}.`,
  unfiltered: 'With no filter:',
  orderDecides: (title: string): string => `“${title}” is just above it only by the order of your data, or by a sort.`,
  unsearched: (word: string, field: string): string => `“${word}” is in ${field}, which is not searched.`,
  noFix: 'No change here would bring it in without harm to other searches.',
  fixFields: (fields: string): string => `Also search ${fields}`,
  fixTolerance: 'Forgive more typos',
  fixSubstring: 'Look inside words',
  fixStopwords: (words: string): string => `Let “${words}” go unmatched`,
  fixSynonym: (from: string, to: string): string => `Make “${from}” find “${to}”`,
  fixPin: 'Pin it to the top',
  putFirst: 'Put it first now',
  unknownTerms: (terms: string[]): string =>
    `No record has ${new Intl.ListFormat('en', { type: 'disjunction' }).format(terms.map((term) => `“${term}”`))}.`,
  notTaught: 'Nothing was added. Try a word that your data uses.',
  idleSynonym: 'The synonym is saved, but finds nothing yet.',
  fixOutcome: (place: number): string => `It would come ${ordinal(place)}`,

  checklist: 'Your checklist',
  checklistHint: 'Each line turns red if a change pushes its result out of first place.',
  checklistEmpty: 'Try a search, and press the star beside the result that should be first.',
  checklistScore: (passing: number, all: number): string => `${passing} of ${all} right`,
  forQuery: (query: string): string => `for “${query}”`,
  place: (place: number | undefined): string => (place ? ordinal(place).replace('first', 'First') : 'Missing'),
  test: (query: string): string => `Test “${query}”`,
  tune: 'Tune for me',
  tuneNeedsRecords:
    '“Tune for me” tries settings that a hosted engine cannot follow. It works on a file and in API mode.',
  tuning: 'Trying different settings…',
  proposal: (firsts: number, all: number): string =>
    firsts === all
      ? 'With these changes, every result on your checklist comes first.'
      : `With these changes, ${firsts} of the ${all} results on your checklist ${firsts === 1 ? 'comes' : 'come'} first.`,
  noProposal: 'No setting or pin puts more of these first without harm to other searches.',
  checked:
    'Settings affect every search. No line of your checklist falls, and every name that was tried still finds its record.',
  onlyPins: 'No setting does this without harm. A pin affects only its own search.',
  noPin: 'A pin cannot put it first. It may have left your data, be hidden by a filter, or need an id of its own.',
  before: 'Before',
  after: 'After',
  search: 'Search',
  apply: 'Apply changes',
  discard: 'Not now',
  applied: 'The changes are in your draft.',
  changeTolerance: (more: boolean, from: string, to: string): string =>
    `Forgive ${more ? 'more' : 'fewer'} typos: from ${from} to ${to}`,
  changeWeight: (field: string, from: string, to: string): string =>
    `Change the importance of ${field} from ${from} to ${to}`,
  changeField: (field: string, importance: string): string => `Also search ${field}, with ${importance} importance`,
  changePin: (title: string, query: string): string => `Pin “${title}” to the top for “${query}”`,
  changeSwitch: (name: string, on: boolean): string => `Turn ${on ? 'on' : 'off'} “${name}”`,

  suggestions: 'Suggested synonyms',
  suggestionsHint: 'Other words for what your data has, and what logged searches show. Nothing leaves this device.',
  scanning: 'Reading your data…',
  noSuggestions: 'No suggestions right now.',
  accept: 'Accept',
  dismiss: 'Dismiss',
  accepted: 'Synonym saved in your draft.',
  moreSuggestions: (count: number): string => `Show ${count} more`,
  spelling: (a: string, inA: number, b: string, inB: number): string =>
    `Spelled both ways: “${a}” in ${counted(inA, 'record')}, “${b}” in ${inB}.`,
  abbreviation: (a: string, inA: number, b: string, inB: number): string =>
    `Short and long forms: “${a}” in ${counted(inA, 'record')}, “${b}” in ${inB}.`,
  alias: (example: string): string => `Your data says “${example}”.`,
  tags: (count: number): string => `These tags nearly always go together, in ${counted(count, 'record')}.`,
  everyday: (used: string, count: number, other: string): string =>
    `“${used}” is in ${counted(count, 'record')}, and many people say “${other}”.`,
  meaning: (used: string, count: number, other: string): string =>
    `“${used}” is in ${counted(count, 'record')}, and “${other}” is close to it in meaning.`,
  rewording: (from: string, to: string, count: number): string =>
    `${counted(count, 'visitor')} found nothing with “${from}”, then chose a result for “${to}”.`,

  insights: 'What people search for',
  insightsOff: 'Nothing is logged unless you turn it on below.',
  insightsEmpty: 'No searches yet. Those made in this page’s search box will appear here.',
  fromDevice: 'From searches on this device.',
  fromServer: 'From your server.',
  searches: 'Searches',
  clickRate: 'Led to a click',
  failureRate: 'Failed',
  typicalTime: 'Typical wait',
  topQueries: 'Top searches',
  failedQueries: 'Searches that failed',
  missesHint: 'They found nothing, or only some of their words. Each is tried again with your draft.',
  importSearches: 'Import from analytics',
  fromFile: (name: string): string => `From ${name}, each tried with your draft. The file stays on this device.`,
  tryingMisses: 'Trying the searches…',
  noMisses: 'None in the log. You can import the CSV export of Google Analytics, Plausible, Matomo or Umami.',
  noMissesIn: (count: number): string =>
    `None is left among the file’s ${counted(count, 'most frequent search', 'most frequent searches')}.`,
  times: (count: number): string => `× ${count.toLocaleString('en')}`,
  findsNothing: 'Finds nothing',
  findsPart: (title: string): string => `Only partly matches “${title}”`,
  nowFinds: (title: string): string => `Now finds “${title}”`,
  teachWord: 'Teach a word',
  addRule: 'Add a rule',
  moreMisses: 'Show more',
  latency: 'How long results took',
  milliseconds: (time: number): string => (time < 1 ? '<1 ms' : `${Math.round(time).toLocaleString('en')} ms`),
  latencyBands: ['Instant', 'Quick', 'Noticeable', 'Slow', 'Very slow'],
  clearLog: 'Delete this log',
  serverAnalytics: 'Your server’s figures',
  showAnalytics: 'Show',
  logging: 'Logging',
  logHere: 'Log searches made on this device',
  logHereHint: 'The log stays in this browser.',
  anonymize: 'Leave out personal details',
  anonymizeHint: 'Removes e-mail addresses, long numbers and the titles of chosen results.',
  logAnalytics: 'Report visitors’ searches to my site’s analytics',
  logAnalyticsHint: 'Google Analytics, Tag Manager, Plausible, Matomo or Umami. It becomes part of the embed code.',
  logTo: 'Or send visitors’ searches to your own address',
  logToHint: 'Optional. It becomes part of the embed code.',
  logToPlaceholder: 'https://…',
  logToServer: 'Use my search server',
};

export type AssistantMessages = typeof english;
