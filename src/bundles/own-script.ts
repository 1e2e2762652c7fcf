/** The function that the build wraps the whole script in. */
declare function fuzzyScript(): unknown;

export const ownScript = globalThis.document?.currentScript as HTMLScriptElement | null | undefined;

export const isWorker = 'importScripts' in globalThis;

/** Lit needs these two to load. Nothing is drawn in a worker. */
const NO_PAGE = 'const HTMLElement=Object,document={createTreeWalker(){}};';

/** The script is its own worker, so the engine is fetched once and can also run in the page. */
export const workerScript = async (): Promise<string> => `${NO_PAGE}(${fuzzyScript})()`;
