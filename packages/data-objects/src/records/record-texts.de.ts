import type { Translation } from '../texts/texts.js';
import type { recordTexts } from './record-texts.js';

export const recordTextsDe: Translation<typeof recordTexts> = {
  'record.authentication': 'Sie sind nicht angemeldet. Bitte melden Sie sich an und versuchen Sie es erneut.',
  'record.authorization': 'Dazu fehlt Ihnen die Berechtigung.',
  'record.not-found': 'Dieser Eintrag wurde nicht gefunden. Vielleicht wurde er gelöscht.',
  'record.concurrency':
    'Jemand anderes hat diesen Datensatz geändert. Öffnen Sie ihn erneut, um die Änderungen zu sehen.',
  'record.refused': 'Der Server hat dies ohne Angabe von Gründen abgelehnt.',
  'record.unexpected':
    'Wegen eines Fehlers wurde dies nicht ausgeführt. Falls das wieder geschieht, melden Sie es bitte.',
  'record.unknown': 'Es ist nicht bekannt, welcher Datensatz dies ist. Öffnen Sie ihn erneut aus seiner Liste.',
  'record.slow': 'Der Server hat zu lange gebraucht.',
  'record.unanswered': 'Der Server konnte nicht antworten ({status}).',
  'record.maybeCreated':
    'Vielleicht wurde der Datensatz trotzdem gespeichert. Suchen Sie ihn, bevor Sie erneut speichern, sonst gibt es ihn womöglich doppelt.',
  'record.maybeSaved': 'Vielleicht wurde der Vorgang trotzdem ausgeführt. Sie können ihn gefahrlos wiederholen.',
  'record.cannotEmpty': '{label} kann nicht geleert werden, sobald es einen Wert hat.',
  'record.chooseAll':
    '{label} kann die gespeicherten Einträge nicht anzeigen, und das Speichern ersetzt sie alle. Wählen Sie jeden Eintrag, der bleiben soll, und speichern Sie erneut.',
  'record.notEmptied': 'Der Server hat {label} nicht geleert. Ihre übrigen Änderungen sind gespeichert.',
  'record.notChanged': 'Der Server hat den bisherigen Wert von {label} beibehalten.',
  'record.minItems': '{label} braucht mehr Einträge: mindestens {min}.',
  'record.maxItems': '{label} hat zu viele Einträge: höchstens {max}.',
};
