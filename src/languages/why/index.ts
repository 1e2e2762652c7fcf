import { ar } from './ar.js';
import { de } from './de.js';
import { en } from './en.js';
import { es } from './es.js';
import { fr } from './fr.js';
import { ja } from './ja.js';
import { pt } from './pt.js';

export const WHY_LANGUAGES = new Map(Object.entries({ en, es, fr, de, pt, ja, ar }));
