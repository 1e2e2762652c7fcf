// German wording, translated by a model. No native speaker has checked it.
import type { Translation } from './en.js';

export { display } from './display/de.js';

export const messages: Translation = {
  label: 'Suche',
  placeholder: 'Suchen…',
  clear: 'Suche löschen',
  loading: 'Wird geladen…',
  results: 'Suchergebnisse',
  count: (count) => `${count.toLocaleString('de')} ${count === 1 ? 'Ergebnis' : 'Ergebnisse'}`,
  none: (query) => `Keine Ergebnisse für „${query}“`,
  noneHint: 'Prüfen Sie die Schreibweise oder verwenden Sie weniger Wörter.',
  partial: 'Kein Ergebnis enthält alle Wörter. Diese passen am besten.',
  didYouMean: (correction) => `Meinten Sie „${correction}“?`,
  of: 'von',
  literally: (text) => `Stattdessen nach „${text}“ suchen`,
  more: 'Mehr anzeigen',
  why: 'Warum dieses Ergebnis?',
  close: 'Schließen',
  choose: 'Wählen Sie einen Eintrag aus der Liste.',
  failed: 'Die Suche ist gerade nicht verfügbar.',
  retry: 'Erneut versuchen',
};

export { default as table } from '../engine/languages/de.js';
