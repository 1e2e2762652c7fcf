// The files in the maker's folder.
export const PAGE = 'index.html';
export const SCRIPT = 'fuzzy-search.js';
export const DATA = 'data.json';
export const PACK_FOLDER = 'packed/';
export const PACK = `${PACK_FOLDER}index.json`;
export const SETTINGS = 'settings.json';
/** What the box's first source has under such a name, the second has with "-2", and so on. */
export const numbered = (name: string, place: number): string =>
  place ? name.replace(/[./]/, `-${place + 1}$&`) : name;
export const unnumbered = (name: string): string => name.replace(/-\d+(?=[./])/, '');
/** The script asks for it by this name. */
export const MEANINGS = 'fuzzy-sdk.meaning-en.js';
/** It is asked for by this name too, once a visitor types in another alphabet or a measure. */
export const EXTRAS = 'fuzzy-sdk.engine.js';
export const ENGINE = 'fuzzy-engine.min.js';
