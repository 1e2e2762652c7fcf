/** Whether a text has a word in Greek, Cyrillic, Hebrew, Arabic or Devanagari letters. A lone "Ω" is none. */
export const hasOtherScript = (text: string): boolean => /[\u0370-\u097f\ufb1d-\ufdff\ufe70-\ufefc]{2}/.test(text);
