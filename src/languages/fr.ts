// French wording, translated by a model. No native speaker has checked it.
import type { Translation } from './en.js';

export { display } from './display/fr.js';

export const messages: Translation = {
  label: 'Rechercher',
  placeholder: 'Rechercher…',
  clear: 'Effacer la recherche',
  loading: 'Chargement…',
  results: 'Résultats de la recherche',
  count: (count) => `${count.toLocaleString('fr')} ${count < 2 ? 'résultat' : 'résultats'}`,
  none: (query) => `Aucun résultat pour «\u00a0${query}\u00a0»`,
  noneHint: 'Vérifiez l’orthographe ou essayez avec moins de mots.',
  partial: 'Aucun résultat ne contient tous les mots. Voici les plus proches.',
  didYouMean: (correction) => `Vouliez-vous dire «\u00a0${correction}\u00a0»\u00a0?`,
  of: 'sur',
  literally: (text) => `Rechercher plutôt les mots « ${text} »`,
  more: 'Afficher plus',
  why: 'Pourquoi ce résultat\u00a0?',
  close: 'Fermer',
  choose: 'Choisissez un élément de la liste.',
  failed: 'La recherche est indisponible pour le moment.',
  retry: 'Réessayer',
};

export { default as table } from '../engine/languages/fr.js';
