import ar from './ar.js';
import de from './de.js';
import es from './es.js';
import fr from './fr.js';
import it from './it.js';
import nl from './nl.js';
import pl from './pl.js';
import pt from './pt.js';
import ru from './ru.js';
import type { LanguageTable } from './table.js';
import tr from './tr.js';

/** English is built in, and also serves where a language has no table. */
export const LANGUAGES: Record<string, LanguageTable> = { ar, de, es, fr, it, nl, pl, pt, ru, tr };
