import type { Translation } from '@mortise/data-objects';
import type { formTexts } from './form-texts.js';

export const formTextsDe: Translation<typeof formTexts> = {
  'form.problems': ({ count }) => (count === 1 ? 'Es gibt ein Problem' : `Es gibt ${count} Probleme`),
  'form.row': 'Zeile {number}',
  'form.dismiss': 'Ausblenden',
  'form.hasErrors': 'enthält Fehler',
  'form.add': '{label} hinzufügen',
  'form.notLoaded': 'Dieser Teil des Formulars konnte nicht geladen werden. Speichern Sie und laden Sie die Seite neu.',
  'form.saved': 'Gespeichert',
  'form.confirmDelete': 'Diesen Datensatz löschen? Das lässt sich nicht rückgängig machen.',
  'form.confirmDelete.named': '„{name}“ löschen? Das lässt sich nicht rückgängig machen.',
  'form.discard': 'Änderungen verwerfen',
  'form.confirmDiscard': 'Ihre ungespeicherten Änderungen verwerfen?',
  'form.confirmDiscard.named': 'Ihre ungespeicherten Änderungen an „{name}“ verwerfen?',
  'form.confirmDiscard.accept': 'Verwerfen',
  'form.confirmDiscard.decline': 'Weiter bearbeiten',
  'form.confirmSaveAgain':
    'Das letzte Speichern war vielleicht erfolgreich. Ein weiteres könnte den Datensatz doppelt anlegen. Trotzdem speichern?',
  'form.saving': 'Wird gespeichert …',
  'form.waiting': 'Warten auf {label} …',
  'form.busy': 'Warten Sie, bis der Datensatz gelesen oder gespeichert ist.',
  'form.unchanged': 'Es gibt keine ungespeicherten Änderungen.',
  'form.readOnly': 'Dieser Datensatz lässt sich nicht ändern.',
  'form.notStored': 'Dieser Datensatz wurde noch nicht gespeichert.',
  'form.info': 'Hinweis',
  'form.warning': 'Warnung',
  'form.error': 'Fehler',
  'form.critical': 'Schwerer Fehler',
};
