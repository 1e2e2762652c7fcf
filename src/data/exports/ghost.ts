import { htmlText } from '../html-text.js';
import { isItem, type Item } from '../json.js';

/** What a visitor who is not signed in never gets. An unclosed block runs to the end. */
const GATED_BLOCK = /<!--\s*kg-gated-block:begin(?! nonMember:true)[^]*?(kg-gated-block:end-->|$)/g;
const END_OF_PREVIEW = '<!--members-only-->';

const text = (value: unknown): string => (typeof value === 'string' ? value : '');

/** The posts and pages of Ghost's database, as a visitor who is no member sees them. Nothing else is taken from it. */
export function ghostPosts(databases: Item[], warnings: string[]): Item[] {
  const table = (name: string): Item[] =>
    databases.flatMap(({ data }) => (isItem(data) ? data[name] : [])).filter(isItem);
  const tags = namesByPost(table('posts_tags'), 'tag_id', table('tags'));
  const authors = namesByPost(table('posts_authors'), 'author_id', table('users'));
  const posts = table('posts');
  const locked = posts.filter((post) => post.status === 'published' && !isPublic(post)).length;
  if (locked) warnings.push(`Posts for members are searched only by their title and public preview: ${locked}.`);
  warnings.push('A Ghost export also holds your staff and settings. Put the builder’s copy online, never the export.');

  return posts.map((post) => ({
    id: post.id ?? '',
    title: post.title,
    url: `/${text(post.slug)}/`,
    excerpt: text(post.custom_excerpt),
    content: publicText(post),
    // A tag that starts with # is for the theme.
    tags: tags.get(post.id)?.filter((tag) => tag[0] !== '#') ?? [],
    authors: authors.get(post.id) ?? [],
    date: text(post.published_at).slice(0, 10),
    image: text(post.feature_image).replace('__GHOST_URL__', ''),
    status: post.status,
  }));
}

const isPublic = ({ visibility = 'public' }: Item): boolean => visibility === 'public';

function publicText(post: Item): string {
  const html = text(post.html);
  if (!html) return isPublic(post) ? text(post.plaintext) : '';
  const shown = isPublic(post) ? html : html.slice(0, Math.max(html.indexOf(END_OF_PREVIEW), 0));
  return htmlText(shown.replace(GATED_BLOCK, ' '));
}

function namesByPost(links: Item[], key: string, named: Item[]): Map<unknown, string[]> {
  const names = new Map(named.map(({ id, name }) => [id, text(name)]));
  const byPost = new Map<unknown, string[]>();
  for (const link of links) {
    const name = names.get(link[key]);
    if (name) byPost.set(link.post_id, [...(byPost.get(link.post_id) ?? []), name]);
  }
  return byPost;
}
