import type { Translation } from '../texts/texts.js';
import type { draftTexts } from './draft-texts.js';

export const draftTextsDe: Translation<typeof draftTexts> = {
  'draft.misfits': 'Diese Teile des Entwurfs passen nicht mehr zum Formular und wurden ausgelassen: {fields}.',
  'draft.refused': 'Diese Teile des Entwurfs lassen sich nicht mehr bearbeiten und wurden ausgelassen: {fields}.',
  'draft.unchecked':
    'Der Entwurf hat auch {fields} geändert, was Sie hier nicht bearbeiten können. Prüfen Sie das vor dem Speichern.',
  'draft.readOnly': 'Der Entwurf wurde nicht wiederhergestellt, weil sich dieser Datensatz zurzeit nicht ändern lässt.',
  'draft.corrupt': 'Ein gespeicherter Entwurf war nicht lesbar und wurde verworfen.',
  'draft.unavailable':
    'Auf diesem Gerät lässt sich kein Entwurf ablegen. Speichern Sie, bevor Sie die Seite verlassen.',
};
