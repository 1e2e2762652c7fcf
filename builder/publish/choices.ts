import { LANGUAGES, UNTRANSLATED } from '../../src/loader/load.js';
import { partsOf } from '../../src/tuning/tuning.js';
import { PLATFORMS, type PlatformId } from './platforms.js';

/** Those that a search has words for. */
export const SEARCH_LANGUAGES = [...LANGUAGES, ...UNTRANSLATED];

/** Another project that the same box searches. */
export interface Joined {
  id: string;
  /** What its group of results is called. */
  label: string;
}

/** What the maker has said about publishing. */
export interface Choices {
  platform: PlatformId;
  /** Where they put the folder, as they typed it. */
  address: string;
  /** Empty for the page's own, and unset until they choose. */
  language?: string;
  /** Whether results have "Why this result?". */
  explains: boolean;
  /** Whether results are found by meaning too, where the language allows. */
  findsMeaning: boolean;
  /** Of the folder's page. */
  title?: string;
  /** Whether data that fits goes inside the code, which then has to be pasted again at each change. */
  holdsData: boolean;
  editorRemovesTags: boolean;
  editorUsesFrame: boolean;
  /** Where links that name no site lead from inside a frame, as typed. */
  siteAddress?: string;
  /** Whether a link's records are published as they are now, in place of the link. */
  copiesLink: boolean;
  joined: Joined[];
  /** What the project's own results are called beside theirs. */
  label?: string;
  /** The maker's page that holds the results, as typed. Without one, it is the folder's. */
  resultsAddress?: string;
  /** Fingerprints of the folder that was last downloaded, and of the code that was last copied. */
  downloaded?: string;
  copied?: string;
}

/** Choices from storage or a file. What is missing or damaged gets its default. */
export function readChoices(stored?: unknown): Choices {
  const given = partsOf(stored);
  const text = (name: keyof Choices): string | undefined => (typeof given[name] === 'string' ? given[name] : undefined);
  return {
    platform: Object.hasOwn(PLATFORMS, `${given.platform}`) ? (given.platform as PlatformId) : 'site',
    address: text('address') ?? '',
    language: ['', 'en', ...SEARCH_LANGUAGES].find((code) => code === given.language),
    explains: given.explains !== false,
    findsMeaning: given.findsMeaning === true,
    title: text('title'),
    holdsData: given.holdsData === true,
    editorRemovesTags: given.editorRemovesTags === true,
    editorUsesFrame: given.editorUsesFrame === true,
    siteAddress: text('siteAddress'),
    copiesLink: given.copiesLink === true,
    joined: [given.joined].flat().flatMap((entry) => {
      const { id, label } = partsOf(entry);
      return typeof id === 'string' && typeof label === 'string' ? { id, label } : [];
    }),
    label: text('label'),
    resultsAddress: text('resultsAddress'),
    downloaded: text('downloaded'),
    copied: text('copied'),
  };
}

/** Whether the code is a plain `<div>`, which such an editor lets through. */
export const needsPlainDiv = ({ platform, editorRemovesTags }: Choices): boolean =>
  editorRemovesTags && !!PLATFORMS[platform].rewritesCode;

/** Whether the code runs in a frame of its own, on another host than the maker's site. */
export function isFramed({ platform, editorUsesFrame }: Choices): boolean {
  const { frames } = PLATFORMS[platform];
  return frames === 'always' || (frames === 'perhaps' && editorUsesFrame);
}
