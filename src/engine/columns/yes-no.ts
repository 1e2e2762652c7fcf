/** Equal for texts that a filter takes to be the same value. */
export const valueKey = (text: string): string => text.trim().toLowerCase().normalize();

/** How sheets and exports write a ticked and an unticked box, as `valueKey` gives them. */
export const YES = 'true yes y 1 x checked on ✓ ✔ ✅ ja wahr oui vrai si sí sì verdadero sim verdadeiro vero waar tak evet да はい نعم'.split(' ');
export const NO = 'false no n 0 - unchecked off ✗ ❌ nein falsch non faux falso não nee onwaar nie hayır нет いいえ لا'.split(' ');

export const meansYes = (value: unknown): boolean => YES.includes(valueKey(`${value}`));
export const meansNo = (value: unknown): boolean => NO.includes(valueKey(`${value}`));
