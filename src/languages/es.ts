// Spanish wording, translated by a model. No native speaker has checked it.
import type { Translation } from './en.js';

export { display } from './display/es.js';

export const messages: Translation = {
  label: 'Buscar',
  placeholder: 'Buscar…',
  clear: 'Borrar la búsqueda',
  loading: 'Cargando…',
  results: 'Resultados de la búsqueda',
  count: (count) => `${count.toLocaleString('es')} ${count === 1 ? 'resultado' : 'resultados'}`,
  none: (query) => `No hay resultados para «${query}»`,
  noneHint: 'Revisa la ortografía o prueba con menos palabras.',
  partial: 'Ningún resultado tiene todas las palabras. Estos son los más cercanos.',
  didYouMean: (correction) => `¿Quisiste decir «${correction}»?`,
  of: 'de',
  literally: (text) => `Buscar las palabras «${text}» en su lugar`,
  more: 'Mostrar más',
  why: '¿Por qué este resultado?',
  close: 'Cerrar',
  choose: 'Elige una opción de la lista.',
  failed: 'La búsqueda no está disponible en este momento.',
  retry: 'Reintentar',
};

export { default as table } from '../engine/languages/es.js';
