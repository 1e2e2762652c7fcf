import { wording } from './names.js';
import { isMostly, matches, type Sample } from './sample.js';

/** Settings that shops and site builders write into their exports. */
const SETTING_NAME = new RegExp(
  [
    'inventory (tracker|policy)|fulfill?ment|continue selling|weight unit|^tax |^steuer|tva$|impuesto|shipping class',
    '(visib|sichtb).* [ck]at[aá]log|non editable|^product page$|^field type$|^discount mode$|^button text$|^download \\d',
    'option ?\\d? (name|type|linked)|^attribute \\d+ (name|default)|^modifier |^custom text |^meta (yoast|wp|rank|edit) ',
    '^(grouped products|upsells|cross sells|purchase note)$|^google shopping (condition|custom|ad)|^(comment|ping) status$|^sys |^typename$|^(geometry type|bbox|crs .*)$',
  ].join('|'),
);
/** With one keyword throughout, such a field tells no record from another, and that word would find them all. */
const SWITCH_NAME = wording(
  'status|mode|policy|service|tracker|visibility|currency|unit|template|layout',
  'ステータス|الحالة',
);
/** These may be a setting or a real property, so their values decide. */
const MAYBE_SETTING_NAME = wording(
  'state|estado|statut|type?|tipo|kind|availability|condition|inventory|stock|format',
  'タイプ',
);
const SETTING_VALUE =
  /^(\d+|(in|out.?of).?stock|unlimited|pre.?order|(simple|variable|variation|grouped|external)(, \w+)*|active|publish(ed)?|public|visible|enabled|default|standard|physical|product|post|page|new|text|html|feature)$/i;
const COLOUR_OR_FILE_TYPE = /^((rgb|hsl)a?\(.*\)|(text|image|audio|video|application)\/[\w.+-]+)$/;
const LANGUAGE_CODE = /^[a-z]{2}([-_]\w{2,4})*$/;

export function isMachineData({ words, texts }: Omit<Sample, 'name'>): boolean {
  if (SETTING_NAME.test(words) || (texts[0] && isMostly(texts, matches(COLOUR_OR_FILE_TYPE)))) return true;
  if (/colou?r|farbe|couleur/.test(words)) return !/hex|code/.test(words) && isMostly(texts, matches(/^#\w+$/));
  if (/(^| )(lang|language|locale)$/.test(words)) return texts.every(matches(LANGUAGE_CODE));
  const isSwitch = SWITCH_NAME.test(words);
  if (isSwitch && texts.length > 1 && new Set(texts).size === 1 && /^([a-z_-]+|[A-Z_]+)$/.test(texts[0])) return true;
  return (isSwitch || MAYBE_SETTING_NAME.test(words)) && texts.every(matches(SETTING_VALUE));
}
