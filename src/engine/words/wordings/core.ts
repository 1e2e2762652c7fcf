import { endings } from './endings.js';
import { initials } from './initials.js';
import { inside } from './inside.js';
import { relatives } from './relatives.js';
import { spacing } from './spacing.js';
import { variants } from './variants.js';

/** The ways of wording that both the core engine and the standard one have. */
export const CORE_WORDINGS = [variants, endings, spacing, relatives, inside, initials];
