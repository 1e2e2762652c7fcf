import { squeeze } from '../data/site/section-reader.js';
import type { Outcome } from '../data/site/types.js';

/** What programs put where the author gave no title. */
const NO_TITLE = /^(untitled|document|presentation|slide|layout|microsoft \w+ -)|\.\w{3,4}$/i;
/** A word that the end of a line has split. */
const SPLIT_WORD = /(?<=\p{Ll})-\n(?=\p{Ll})/gu;

/** A PDF as a page whose sections are its pages. */
export async function readPdf(bytes: Uint8Array): Promise<Outcome> {
  // It is large, and most sites have no PDF.
  const { extractText, getDocumentProxy } = await import('unpdf');
  let document: Awaited<ReturnType<typeof getDocumentProxy>> | undefined;
  try {
    // The library takes no Buffer.
    document = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 });
    const sections = (await extractText(document)).text
      .map((text, at) => ({ id: `page=${at + 1}`, text: squeeze(text.replace(SPLIT_WORD, '').replaceAll('\0', '')) }))
      .filter(({ text }) => text)
      .map(({ id, text }) => ({ heading: '', id, blocks: [text], suspects: [] }));
    const { Title: title } = (await document.getMetadata()).info as { Title?: unknown };
    const heading = typeof title === 'string' && !NO_TITLE.test(title.trim()) ? squeeze(title) : '';
    return sections.length ? { heading, title: '', sections } : { skipped: 'scan' };
  } catch (error) {
    return { skipped: (error as Error).name === 'PasswordException' ? 'locked' : 'damaged' };
  } finally {
    await document?.loadingTask.destroy();
  }
}
