import { fieldWords, wording } from '../../src/engine/columns/names.js';
import { fieldTexts } from '../../src/engine/fields.js';

const SAMPLE_SIZE = 200;

/** What a maker would rarely show, by the words of a column's name. The first that fits gives the reason. */
const PRIVATE_NAMES: [reason: string, name: RegExp][] = [
  [
    'your costs',
    wording(
      'costs?|cogs|margins?|mark ?up|profits?|commissions?|revenue|ek|marge|co[uû]ts?|cost[eo]s?|custos?|marg(en|em|ine)|gewinn|lucro|(purchase|purchasing|buy|buying|trade|dealer|landed|net) price',
      'wholesale|unitcost|costprice|einkauf|selbstkosten|großhandel|inkoop|kostprijs|achat|revient|de compra|acquisto|mayorista|atacado|原価|仕入|利益|卸|تكلفة|هامش',
    ),
  ],
  ['your suppliers', wording('suppliers?', 'lieferant|fournisseur|proveedor|fornecedor|fornitor|leverancier|المورد')],
  [
    'a paid download',
    wording(
      'downloads?( \\d+)? (url|link|file|name|id)s?|downloadable (links?|files?)|digital (file|asset)s?',
      '^downloads? \\d',
    ),
  ],
  [
    'a secret',
    wording(
      'secrets?|tokens?|pass(word|code|phrase)s?|(api|access|licen[cs]e|private) ?keys?|(door|access|alarm|coupon|discount) codes?|senha',
      'passwort|kennwort|mot de passe|contraseña|wachtwoord|パスワード|كلمة المرور',
    ),
  ],
  [
    'personal details',
    wording(
      'salary|salaries|wages?|dob|ssn|iban|passport|social security|national (insurance|id)|tax id|(bank|account|card) (account|number|no)|(home|personal) (address|phone|e ?mail|mobile)|(customer|client|buyer|author|owner|submitter|user) (e ?mail|phone|ip)|emergency|next of kin|ip address|(created|modified|edited|updated) by|billing',
      'birth ?da|of birth|gehalt|geburts|salaire|naissance|salario|sueldo|nacimiento|salário|nascimento|給与|生年月日|الراتب|الميلاد',
    ),
  ],
  [
    'notes for yourself',
    wording(
      'notes?|comments?|remarks?|memos?|intern(al|[aeo]s?)?|privat[eo]?|privad[ao]s?|privée?|confidential|admin|staff only|to ?do|do not (publish|share|show)|notas?|coment[aá]rios?|commentaires?|remarques?',
      'notiz|bemerkung|anmerkung|kommentar|vertraulich|observa[cç]|opmerking|notitie|備考|メモ|社内|ملاحظ',
    ),
  ],
];

/** These only sound so. */
const PUBLIC_NAME =
  /(tasting|flavou?r|release|show|programme|top|heart|base|fragrance) notes?|(shipping|delivery|ticket|entry|admission) costs?|^(number of comments|comments? count)$|private (room|dining|bath|parking|pool|garden|hire)|internal (memory|storage|dimensions|diameter|width|height|depth)/;

/** A shop's protected files, and an account's number. */
const PRIVATE_VALUE = /\/(woocommerce_uploads|edd|protected|private)\/\S+\.\w{2,4}$|^[A-Z]{2}\d\d( ?[A-Z\d]{4}){4,7}/;

/** What a column looks like, where that is something that visitors should not read. */
export function privateReason(column: string, records: readonly unknown[]): string | undefined {
  const words = fieldWords(column).replace(PUBLIC_NAME, '');
  const named = PRIVATE_NAMES.find(([, name]) => name.test(words));
  if (named) return named[0];
  const texts = records.slice(0, SAMPLE_SIZE).flatMap((record) => fieldTexts(record, column));
  return texts.some((text) => PRIVATE_VALUE.test(text)) ? 'private files or accounts' : undefined;
}
