import { fieldTexts } from '../../src/engine/fields.js';
import type { Tag } from '../../src/tuning/embed-code.js';
import type { Work } from '../work.js';
import { readAddress } from './address.js';
import { isFramed } from './choices.js';

// Code in a frame on another host cannot reach the maker's site by a path alone.

/** Whether a result's link or picture names no site. */
export function hasRelativeLinks({ source, look, detected: { roles } }: Work): boolean {
  const isRelative = (text: string): boolean => !/^\s*([a-z]+:|\/\/|www\.)|\(https?:/i.test(text);
  return [look.link ?? roles.link, look.image ?? roles.image].some(
    (field) => field && source.records.some((record) => fieldTexts(record, field).some(isRelative)),
  );
}

function siteOf({ choices }: Work): string | undefined {
  try {
    const address = readAddress(choices.siteAddress ?? '');
    return address.startsWith('/') ? undefined : address;
  } catch {
    return undefined;
  }
}

/** The frame holds nothing but our code, so that code may say where its paths lead. */
export function baseTags(work: Work): Tag[] {
  const href = isFramed(work.choices) && hasRelativeLinks(work) && siteOf(work);
  return href ? [{ name: 'base', attributes: { href } }] : [];
}

/** Why the code would not work in its frame, and the field that mends that. */
export function frameFault(work: Work, folder = ''): { fault: Error; mend?: string } | undefined {
  if (!isFramed(work.choices)) return undefined;
  const because = 'Your editor runs the code in a frame on another host';
  if (work.source.site === 'closed')
    return {
      fault: new Error(
        `${because}, which ${work.source.name} does not let read its pages. Search a spreadsheet of your pages or products instead.`,
      ),
    };
  if (folder.startsWith('/'))
    return { fault: new Error(`${because}, so enter the folder’s whole address, with https://.`), mend: 'address' };
  if (hasRelativeLinks(work) && !siteOf(work))
    return { fault: new Error(`${because}, so enter your site’s address first.`), mend: 'site-address' };
}
