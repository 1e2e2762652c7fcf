import type { TemplateResult } from 'lit';
import type { ValueCount } from '../../engine/types.js';
import type { FieldKind } from '../../tuning/look/field-kinds.js';
import type { Words } from '../display-wording.js';

/** One field as the whole data has it, whatever is being searched for. */
export interface Facet {
  field: string;
  kind: FieldKind;
  /** Commonest first. */
  values: ValueCount[];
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
