import type { Translation } from '@mortise/data-objects';
import type { editTexts } from './edit-texts.js';

export const editTextsDe: Translation<typeof editTexts> = {
  'conflicts.heading': 'Wählen Sie, was gelten soll',
  'conflicts.base': 'Vorher: {text}',
  'conflicts.mine': 'Ihre Fassung behalten',
  'conflicts.theirs': 'Andere Fassung behalten',
  'conflicts.allMine': 'Überall Ihre Fassung',
  'conflicts.allTheirs': 'Überall die andere Fassung',
  'conflicts.empty': 'Leer',
  'draft.offer': 'Sie haben ungespeicherte Änderungen vom {time}.',
  'draft.restore': 'Wiederherstellen',
  'draft.discard': 'Verwerfen',
  'draft.locked': 'Dieser Datensatz lässt sich zurzeit nicht ändern. Der Entwurf bleibt erhalten.',
  'history.undo.none': 'Es gibt nichts rückgängig zu machen.',
  'history.redo.none': 'Es gibt nichts zu wiederholen.',
  'history.undo': 'Rückgängig',
  'history.redo': 'Wiederholen',
};
