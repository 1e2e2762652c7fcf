export const page = (body: string, head = '') =>
  `<!doctype html><html lang="en"><head>${head}</head><body>${body}</body></html>`;

export function sitemap(urls: string[], kind = 'urlset') {
  const tag = kind === 'urlset' ? 'url' : 'sitemap';
  const entries = urls.map((url) => `<${tag}><loc>${url}</loc></${tag}>`);
  return `<?xml version="1.0"?><${kind} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">${entries.join('')}</${kind}>`;
}
