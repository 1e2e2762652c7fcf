/** Where a word starts inside another: at a capital, or after an elided article as in "d'or". */
const INNER_WORD_START = /(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|(?<=^(?:qu|\p{L})['’])(?=..)/u;
const MAY_HAVE_INNER_WORD = /[^ -@][A-Z]|['’]\S\S|&/;
const PLAIN_WORD = /^.[a-z]*$/;

export function innerWords(text: string, forms: string[]): string[] | undefined {
  if (!MAY_HAVE_INNER_WORD.test(text)) return undefined;
  const inner = forms.filter((form) => !PLAIN_WORD.test(form)).flatMap((form) => form.split(INNER_WORD_START).slice(1));
  if (/ &(amp;)? /.test(text)) inner.push('&');
  return inner;
}
