import type { Translation } from '@mortise/data-objects';
import type { sharedTexts } from './shared-texts.js';

export const sharedTextsDe: Translation<typeof sharedTexts> = {
  'ui.loading': 'Wird geladen …',
  'ui.retry': 'Erneut versuchen',
  'ui.apply': 'Übernehmen',
  'ui.cancel': 'Abbrechen',
  'ui.working': 'Das läuft gerade. Bitte warten Sie.',
  'ui.unavailable': 'Das ist zurzeit nicht möglich.',
  'ui.remove': '{item} entfernen',
};
