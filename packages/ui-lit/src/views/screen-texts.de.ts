import type { Translation } from '@mortise/data-objects';
import type { screenTexts } from './screen-texts.js';

export const screenTextsDe: Translation<typeof screenTexts> = {
  'screen.criteria': 'Kriterien',
  'screen.forbidden.title': 'Kein Zugriff',
  'screen.forbidden': 'Sie haben keinen Zugriff auf diese Seite.',
  'screen.notFound.title': 'Seite nicht gefunden',
  'screen.notFound': 'Unter dieser Adresse gibt es keine Seite.',
  'screen.menu': 'Menü',
  'screen.skip': 'Zum Inhalt springen',
  'screen.signOut': 'Abmelden',
  'screen.expired':
    'Ihre Anmeldung ist abgelaufen. Melden Sie sich erneut an, um Ihre Änderungen weiter zu bearbeiten.',
  'screen.findPage': 'Seite suchen',
  'screen.noPage': 'Keine Seite hat diesen Namen.',
  'operation.progress': '{label}: {done} von {total} erledigt',
  'operation.stop': 'Anhalten',
  'operation.done': '{label}: erledigt.',
  'operation.done.rows': '{label}: für {total} Zeilen erledigt.',
  'operation.failed': '{label}: Das hat nicht geklappt.',
  'operation.failed.rows': '{label}: Das hat bei {failed} von {total} Zeilen nicht geklappt.',
  'operation.dismiss': 'Ausblenden',
};
