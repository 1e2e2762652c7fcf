export const page = (body: string, head = '') =>
  `<!doctype html><html lang="en"><head>${head}</head><body>${body}</body></html>`;

export function sitemap(urls: string[], kind = 'urlset') {
  const tag = kind === 'urlset' ? 'url' : 'sitemap';
  const entries = urls.map((url) => `<${tag}><loc>${url}</loc></${tag}>`);
  return `<?xml version="1.0"?><${kind} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">${entries.join('')}</${kind}>`;
}

/** With one line of text on each page. A reader rebuilds the table of offsets that it lacks. */
export function pdf(texts: string[], title = '') {
  const pages = texts.flatMap((text, at) => {
    const drawing = `BT /F 12 Tf 20 100 Td (${text}) Tj ET`;
    return [
      `<</Type/Page/Parent 2 0 R/MediaBox[0 0 400 200]/Resources<</Font<</F 3 0 R>>>>/Contents ${6 + 2 * at} 0 R>>`,
      `<</Length ${drawing.length}>>\nstream\n${drawing}\nendstream`,
    ];
  });
  const objects = [
    '<</Type/Catalog/Pages 2 0 R>>',
    `<</Type/Pages/Count ${texts.length}/Kids[${texts.map((_, at) => `${5 + 2 * at} 0 R`).join(' ')}]>>`,
    '<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>',
    `<</Title(${title})>>`,
    ...pages,
  ].map((object, at) => `${at + 1} 0 obj\n${object}\nendobj\n`);
  return `%PDF-1.4\n${objects.join('')}trailer\n<</Root 1 0 R/Info 4 0 R>>\n%%EOF\n`;
}
