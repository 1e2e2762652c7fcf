import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { toRecords } from '../../../src/data/records.js';
import { detectRoles } from '../../../src/engine/columns/roles.js';
import { detectFields } from '../../../src/engine/columns/detect.js';
import { listFields } from '../../../src/engine/fields.js';

/** Title, link, image and description. */
function rolesOf(data: unknown, fields?: string[]) {
  const { records } = toRecords(data);
  const { title, link, image, description } = detectRoles(
    records,
    fields ?? detectFields(records),
    listFields(records),
  );
  return [title, link, image, description];
}

describe('detectRoles', () => {
  it('reads a Webflow export', () => {
    const csv =
      'Name,Slug,Collection ID,Archived,Draft,Post Body,Post Summary,Main Image\n' +
      'Cap,cap,65a1b2c3d4e5f6a7b8c9d0e1,false,false,<p>A long story</p>,In short,https://cdn.example.com/65a_cap.webp';
    assert.deepEqual(rolesOf(csv), ['Name', undefined, 'Main Image', 'Post Summary']);
  });

  it('reads a Shopify export', () => {
    const csv =
      'Handle,Title,Body (HTML),Vendor,Image Src,Image Position,Image Alt Text,SEO Description\n' +
      'cap,Cap,<p>Warm</p>,Acme,https://cdn.example.com/cap.jpg?v=1,1,A cap,';
    assert.deepEqual(rolesOf(csv), ['Title', undefined, 'Image Src', 'Body (HTML)']);
  });

  it('reads the attachments of an Airtable export', () => {
    const csv =
      'Dish,Notes,Attachments,Recipe\nSoup,Good when cold,my soup.jpg (https://files.example.com/v3/abc),https://example.com/soup';
    assert.deepEqual(rolesOf(csv), ['Dish', 'Recipe', 'Attachments', 'Notes']);
  });

  it('reads a WordPress export', () => {
    const csv =
      'ID,Title,Content,Excerpt,Image URL,guid,Permalink\n1,Hi,Long text,Short,https://example.com/i,https://example.com/?p=1,https://example.com/hi';
    assert.deepEqual(rolesOf(csv), ['Title', 'Permalink', 'Image URL', 'Excerpt']);
  });

  it('reads nested and relative addresses', () => {
    const records = [{ name: 'Cap', page: 'caps.html', media: [{ src: 'img/cap.png' }] }];
    assert.deepEqual(rolesOf(records), ['name', 'page', 'media.src', undefined]);
  });

  it('trusts a field named link with any relative address', () => {
    assert.deepEqual(rolesOf([{ name: 'Cap', link: 'products/cap' }]), ['name', 'link', undefined, undefined]);
  });

  it('gives plain strings only a title', () =>
    assert.deepEqual(rolesOf(['red']), ['', undefined, undefined, undefined]));

  it('does not show a list of file names as pictures', () => {
    assert.deepEqual(rolesOf([{ file: 'logo.png' }]), ['file', undefined, undefined, undefined]);
  });

  it('keeps the title when other fields are searched', () => {
    assert.deepEqual(rolesOf([{ name: 'Ann', town: 'Köln' }], ['town']), ['name', undefined, undefined, 'town']);
  });
});
