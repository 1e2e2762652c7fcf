/**
 * How a language asks for a filter or a sort, as plain data that can be posted to a worker. Bars part the phrases of
 * each entry. `#` stands for an amount, which may have a currency or a unit.
 */
export interface IntentWords {
  atMost: string;
  atLeast: string;
  between: string;
  cheapest: string;
  dearest: string;
  newest: string;
  oldest: string;
  today: string;
  tomorrow: string;
  weekend: string;
  week: string;
  month: string;
  upcoming: string;
  /** These turn round the name of a yes/no column that follows them. */
  not: string;
}

export const ENGLISH_INTENTS: IntentWords = {
  atMost:
    'under #|below #|less than #|cheaper than #|up to #|at most #|no more than #|max #|# or less|# or under|# and under|# max|<#|<=#|≤#',
  atLeast: 'over #|above #|more than #|at least #|min #|# or more|# and up|# and over|>#|>=#|≥#',
  between: 'between # and #|between #-#|from # to #|# to #|#-#',
  cheapest: 'cheapest|cheap|lowest price|lowest priced|least expensive',
  dearest: 'most expensive|highest price|dearest|priciest',
  newest: 'newest|latest|most recent',
  oldest: 'oldest|earliest',
  today: 'today|tonight',
  tomorrow: 'tomorrow',
  weekend: 'this weekend|on the weekend|at the weekend',
  week: 'this week',
  month: 'this month',
  upcoming: 'upcoming',
  not: 'not|no|non|without',
};
