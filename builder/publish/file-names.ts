// The files in the maker's folder.
export const PAGE = 'index.html';
export const SCRIPT = 'fuzzy-search.js';
export const DATA = 'data.json';
export const PACK_FOLDER = 'packed/';
export const PACK = `${PACK_FOLDER}index.json`;
export const SETTINGS = 'settings.json';
/** The script asks for it by this name. */
export const MEANINGS = 'fuzzy-sdk.meaning-en.js';
export const ENGINE = 'fuzzy-engine.min.js';
