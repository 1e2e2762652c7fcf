/** JSON or JavaScript with each character beyond ASCII written as an escape. */
export const escapeToAscii = (code: string): string =>
  code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
