import ar from './ar.js';
import de from './de.js';
import es from './es.js';
import fr from './fr.js';
import pt from './pt.js';
import type { LanguageTable } from './table.js';

/** English is built in, and also serves where a language has no table. */
export const LANGUAGES: Record<string, LanguageTable> = { ar, de, es, fr, pt };
