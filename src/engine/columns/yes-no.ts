/** Equal for texts that a filter takes to be the same value. */
export const valueKey = (text: string): string => text.trim().toLowerCase().normalize();

/** How sheets and exports write a ticked and an unticked box, as `valueKey` gives them. */
export const YES =
  'true yes y 1 x checked on ✓ ✔ ✅ ja wahr oui vrai si sí sì verdadero sim verdadeiro vero waar tak evet да はい نعم'.split(
    ' ',
  );
export const NO =
  'false no n 0 - unchecked off ✗ ❌ nein falsch non faux falso não nee onwaar nie hayır нет いいえ لا'.split(' ');

export const meansYes = (value: unknown): boolean => YES.includes(valueKey(`${value}`));
export const meansNo = (value: unknown): boolean => NO.includes(valueKey(`${value}`));

/** Whether a column's distinct values say yes and no. Beside words there may be a "maybe", but beside 0 and 1 no 2. */
export function isYesNo(texts: string[]): boolean {
  const others = texts.filter((text) => !meansYes(text) && !meansNo(text));
  if (!others.length) return texts.some((text) => meansYes(text) || /^(no|false)$/i.test(text));
  return others.length * 2 < texts.length && texts.some(meansYes) && !texts.some((text) => /^\d|^.$/.test(text));
}
