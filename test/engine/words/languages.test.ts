import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { LANGUAGES } from '../../../src/engine/languages/index.js';
import { ENGLISH_INTENTS } from '../../../src/engine/understand/intent-words.js';
import { find } from '../support.js';
import { itPutsFirst } from './first-hit.js';

// Model-written. Each language has a question, forms of words, a unit and a denial.
const ROWS = {
  it: [
    ['come posso annullare', 'Annullare un ordine', 'Come posso pagare?'],
    ['giochi', 'Gioco da tavolo', 'Giacca'],
    ['uova', 'Uovo di Pasqua', 'Uva'],
    ['farina 2 chili', 'Farina 2 kg', 'Farina 2 l'],
    ['pane senza glutine', 'Pane di riso e mais', 'Pane con glutine'],
  ],
  nl: [
    ['waar kan ik mijn factuur', 'Factuur', 'Waar kan ik mijn fiets kwijt?'],
    ['bomen', 'Boom', 'Bonen'],
    ['katten', 'Kat', 'Ketting'],
    ['brief', 'Brieven', 'Bries'],
    ['koek zonder suiker', 'Suikervrije koek', 'Koek met suiker', 'Koek'],
  ],
  pl: [
    ['jak mogę zmienić hasło', 'Zmienić hasło', 'Jak mogę zapłacić?'],
    ['domach', 'Dom', 'Dach'],
    ['czerwonego', 'Czerwona', 'Czerwiec'],
    ['kabel 5 metrów', 'Kabel 5 m', 'Kabel 5 cm'],
    ['kawa bez cukru', 'Kawa z mlekiem i lodem', 'Kawa, dużo cukru'],
  ],
  ru: [
    ['как мне можно оплатить', 'Оплатить заказ', 'Как мне войти?'],
    ['книгами', 'Книга', 'Кнопка'],
    ['подарков', 'Подарок', 'Подвал'],
    ['молоко 1000 мл', 'Молоко 1 л', 'Молоко 2 л'],
    ['чай без сахара', 'Чай чёрный с лимоном', 'Чай с сахаром'],
  ],
  tr: [
    ['nasıl bir iade', 'İade', 'Nasıl bir ödeme?'],
    ['evlerde', 'Ev', 'Evrak'],
    ['kitabı', 'Kitap', 'Kibar'],
    ['un 500 gram', 'Un 0,5 kg', 'Un 5 kg'],
    ['şeker içermeyen çay', 'Şekersiz çay', 'Şekerli çay'],
  ],
  de: [
    ['brot ohne gluten', 'Glutenfreies Brot', 'Brot mit Gluten', 'Brot'],
    ['monitor 27 zoll', 'Monitor 27"', 'Monitor 27 cm'],
  ],
  es: [
    ['pizza sin aceitunas', 'Pizza de jamón y queso', 'Pizza con aceitunas'],
    ['camisa mediana', 'Camisa M', 'Camisa S'],
  ],
  fr: [
    ['pain sans gluten', 'Pain de riz et maïs', 'Pain au gluten'],
    ['disque 500 go', 'Disque 500 GB', 'Disque 500 g'],
  ],
  pt: [
    ['bolo sem açúcar', 'Bolo de milho e coco', 'Bolo com açúcar'],
    ['arroz 5 quilos', 'Arroz 5kg', 'Arroz 5 l'],
  ],
  ar: [
    ['شاي بدون سكر', 'شاي أخضر بالنعناع', 'شاي مع سكر'],
    ['أرز 5 كيلو', 'أرز 5 كغ', 'أرز 5 لتر'],
  ],
};

for (const [language, table] of Object.entries(LANGUAGES)) {
  describe(`the table for ${language}`, () => {
    itPutsFirst(ROWS[language], { language });

    it('has every intent, with as many amounts as English', () => {
      const amounts = (intents) =>
        Object.entries(intents).map(([name, phrases]: [string, string]) => [
          name,
          [...new Set(phrases.split('|').map((phrase) => phrase.split('#').length))],
        ]);
      assert.deepEqual(amounts(table.intents), amounts(ENGLISH_INTENTS));
    });
  });
}

describe('with no table', () => {
  itPutsFirst([
    ['सम्बन्ध', 'संबंध', 'समय'],
    ['ठंडा', 'ठण्डा', 'ठेला'],
    ['चाँद', 'चांद', 'चाय'],
    ['домами', 'Дом', 'Дым'],
  ]);

  it('takes no Latin word for a form of its first three letters', () => assert.deepEqual(find(['Car'], 'carpet'), []));
});
