/** Control characters, and those that reverse the direction of what follows. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Text that cannot move the cursor or send an escape. Its length is kept, so that ranges in it stay true. */
export function printable(text: string): string {
  return text.replace(UNSAFE, ' ');
}

/** JSON in which the characters that `JSON.stringify` lets through to a terminal are escaped too. */
export function printableJson(value: unknown): string {
  return JSON.stringify(value, null, 2).replace(UNSAFE, (character) =>
    character === '\n' ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function warn(message: string): void {
  console.error(`Warning: ${printable(message)}`);
}

/** For a warning that must not be missed among the other output. */
export function warnLoudly([heading, ...lines]: string[]): void {
  const rule = '!'.repeat(80);
  console.error([rule, `WARNING: ${heading}`, ...lines, rule].map(printable).join('\n'));
}

/** In a terminal, unless NO_COLOR or FORCE_COLOR says otherwise. */
export function usesColor(): boolean {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  if (FORCE_COLOR) return FORCE_COLOR !== '0';
  return Boolean(process.stdout.isTTY) && !NO_COLOR && TERM !== 'dumb';
}
