/** Hours, minutes, seconds and the half of the day. A lone number is no time. */
export const TIME =
  /(?<![\d:])(\d\d?)(?=[:h時]\d\d|(?:\.\d\d)? ?(?:[ap]\.?m\b|u[hu]r))(?:[:.h時](\d\d))?(?::(\d\d(?:\.\d+)?))? ?(?:([ap])\.?m\b\.?|u[hu]r)?/;

export const secondsOf = ([, hours, minutes = '0', seconds = '0', half]: string[]): number =>
  ((half ? (+hours % 12) + (half === 'p' ? 12 : 0) : +hours) * 60 + +minutes) * 60 + +seconds;
