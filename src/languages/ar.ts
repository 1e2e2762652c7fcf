// Arabic wording, translated by a model. No native speaker has checked it.
import type { Translation } from './en.js';

export { display } from './display/ar.js';

function count(total: number): string {
  const number = total.toLocaleString('ar');
  const forms: Partial<Record<Intl.LDMLPluralRule, string>> = {
    zero: 'لا توجد نتائج',
    one: 'نتيجة واحدة',
    two: 'نتيجتان',
    few: `${number} نتائج`,
  };
  return forms[new Intl.PluralRules('ar').select(total)] ?? `${number} نتيجة`;
}

/** Keeps a query in another script from reordering the sentence around it. */
const quote = (text: string): string => `«\u2068${text}\u2069»`;

export const messages: Translation = {
  label: 'بحث',
  placeholder: 'ابحث…',
  clear: 'مسح البحث',
  loading: 'جارٍ التحميل…',
  results: 'نتائج البحث',
  count,
  none: (query) => `لا توجد نتائج عن ${quote(query)}`,
  noneHint: 'تحقق من الإملاء أو جرّب كلمات أقل.',
  partial: 'لا توجد نتيجة تضم كل الكلمات. هذه أقرب النتائج.',
  didYouMean: (correction) => `هل تقصد ${quote(correction)}؟`,
  of: 'من',
  literally: (text) => `البحث عن الكلمات «${text}» بدلًا من ذلك`,
  more: 'عرض المزيد',
  why: 'لماذا هذه النتيجة؟',
  close: 'إغلاق',
  choose: 'اختر عنصرًا من القائمة.',
  failed: 'البحث غير متاح الآن.',
  retry: 'حاول مرة أخرى',
};

export { default as table } from '../engine/languages/ar.js';
