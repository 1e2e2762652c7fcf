import type { Rank } from '../../tuning/auto-tuner.js';
import type { Lab, Mark } from '../../tuning/lab.js';
import type { PanelMessages } from './messages.js';
import type { Session } from './session.js';

export type Tab = keyof PanelMessages['tabs'];

/** What the panel offers to each of its sections. */
export interface Panel {
  readonly session: Session;
  readonly lab: Lab;
  readonly words: PanelMessages;
  /** What is in the test box. */
  query: string;
  /** A word from the maker's own records. */
  readonly example?: string;
  /** The first few records. */
  readonly sample: unknown[];
  /** Where each marked record stands under the draft. */
  readonly ranks?: Map<Mark, Rank>;
  /** The query whose lesson takes the focus, once the test box has its answer. */
  awaitedLesson?: string;
  /** The server's admin key, kept only in memory. */
  adminKey: string;
  redraw(): void;
  /** Tells screen readers. */
  announce(text: string): void;
  /** Focuses the first of these that is there once the panel has been drawn again. */
  focus(...selectors: string[]): Promise<void>;
  open(tab: Tab, focus?: string): Promise<void>;
  toggleMark(mark: Mark): void;
  /** Tests the query, and goes to the field that teaches it a word. */
  startLesson(query: string): void;
  /** Opens the form for a rule, with these words in it. */
  startRule(when: string): void;
  downloadSettings(): void;
  copyEmbedCode(): Promise<void>;
}
