import { safeUrl } from '../urls.js';

const EMAIL = /^[^\s@:/,;<>]+@[^\s@:/,;<>]+\.\p{L}{2,}$/u;
const WEB = /^(https?:\/\/|www\.)\S+$/i;
const BARE_DOMAIN = /^[\w-]+(\.[\w-]+)*\.[a-z]{2,}(\/\S*)?$/i;
const WEB_NAME = /web|site|url|link|homepage/i;
const PHONE = /^(\+?[\d\s().\-/]{6,24}?)\s*(?:(?:x|ext\.?)\s*(\d+))?$/i;
/** Any run of digits might be a phone number, so it takes the field's name or a shape that nothing else has. */
const PHONE_NAME = /phone|mobile|\bcell|\bt[eé]l(\b|[eé]fon)|handy|celular|móvil|電話|هاتف/i;
const PHONE_SHAPE = /^(\+\d[\d\s().-]{7,}|\(\d{2,5}\) ?\d+[ -]\d+|\d{3}-\d{3}-\d{4})$/;
const STREET_NAME = /(?<!(mail|web|ip|mac|wallet).?)(address|adresse|dirección|endereço|住所)/i;
const MAP = 'https://www.google.com/maps/search/?api=1&query=';

/** Where a value leads, if it is a web address, an e-mail address, a phone number or a street address. */
export function linkFor(value: string, field = ''): string | undefined {
  const text = value.trim();
  if (WEB.test(text)) return safeUrl(text);
  if (EMAIL.test(text)) return `mailto:${text.replace(/[%?#&]/g, encodeURIComponent)}`;
  if (WEB_NAME.test(field) && BARE_DOMAIN.test(text)) return `https://${text}`;
  const [, number = '', extension] = ((PHONE_NAME.test(field) || PHONE_SHAPE.test(text)) && PHONE.exec(text)) || [];
  // "+44 (0)20" is dialled without its 0.
  const dialled = number.replace(/(?<=^\+.*)\(0\)|[^\d+]/g, '');
  if (dialled.length > 5) return `tel:${dialled}${extension ? `;ext=${extension}` : ''}`;
  const isStreet = STREET_NAME.test(field) && /\p{L}/u.test(text) && /[\s\d]/.test(text);
  return isStreet ? MAP + new URLSearchParams({ '': text }).toString().slice(1) : undefined;
}
