// Portuguese wording, translated by a model. No native speaker has checked it.
import type { Translation } from './en.js';

export { display } from './display/pt.js';

export const messages: Translation = {
  label: 'Pesquisar',
  placeholder: 'Pesquisar…',
  clear: 'Limpar a pesquisa',
  loading: 'Carregando…',
  results: 'Resultados da pesquisa',
  count: (count) => `${count.toLocaleString('pt')} ${count === 1 ? 'resultado' : 'resultados'}`,
  none: (query) => `Nenhum resultado para “${query}”`,
  noneHint: 'Verifique a ortografia ou tente menos palavras.',
  partial: 'Nenhum resultado tem todas as palavras. Estes são os mais próximos.',
  didYouMean: (correction) => `Quis dizer “${correction}”?`,
  of: 'de',
  literally: (text) => `Pesquisar as palavras “${text}” em vez disso`,
  more: 'Mostrar mais',
  why: 'Por que este resultado?',
  close: 'Fechar',
  choose: 'Escolha uma opção da lista.',
  failed: 'A pesquisa não está disponível no momento.',
  retry: 'Tentar novamente',
};

export { default as table } from '../engine/languages/pt.js';
