import type { TemplateResult } from 'lit';
import type { ColumnSummary, ValueCount } from '../../engine/types.js';
import type { Words } from '../display-wording.js';

/** The kinds of control. */
export type Control = 'values' | 'tree' | 'flag' | 'number' | 'date' | 'time';

/** One field as the whole data has it, whatever is being searched for. */
export interface Facet {
  field: string;
  kind: Control;
  column: ColumnSummary;
  /** Commonest first. A range has none. */
  values: ValueCount[];
  /** Whether some of its dates are yet to come. */
  hasUpcoming?: boolean;
}

export interface GroupState {
  facet: Facet;
  label: string;
  words: Words;
  /** Among the current matches, leaving out the group's own filter. */
  counts: ValueCount[];
}

/** The controls for one field. It keeps only what is half done; the choices themselves are the hub's. */
export interface Group {
  render(state: GroupState): TemplateResult;
}
