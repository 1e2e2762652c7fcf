// Japanese wording, translated by a model. No native speaker has checked it.
import type { Translation } from './en.js';

export { display } from './display/ja.js';

export const messages: Translation = {
  label: '検索',
  placeholder: '検索…',
  clear: '検索をクリア',
  loading: '読み込み中…',
  results: '検索結果',
  count: (count) => `${count.toLocaleString('ja')}件の結果`,
  none: (query) => `「${query}」に一致する結果はありません`,
  noneHint: '入力内容を確認するか、キーワードを減らしてください。',
  partial: 'すべてのキーワードを含む結果はありません。近い結果を表示しています。',
  didYouMean: (correction) => `もしかして「${correction}」？`,
  of: '/',
  literally: (text) => `「${text}」を語句として検索`,
  more: 'もっと見る',
  why: 'この結果が表示された理由',
  close: '閉じる',
  choose: '一覧から選択してください。',
  failed: '現在、検索を利用できません。',
  retry: '再試行',
};
