import type { Translation } from '../texts/texts.js';
import type { draftTexts } from './draft-texts.js';

export const draftTextsDe: Translation<typeof draftTexts> = {
  'draft.misfits': 'Diese Teile des Entwurfs passen nicht mehr zum Formular und wurden ausgelassen: {fields}.',
  'draft.corrupt': 'Ein gespeicherter Entwurf war nicht lesbar und wurde verworfen.',
  'draft.unavailable':
    'Auf diesem Gerät lässt sich kein Entwurf ablegen. Speichern Sie, bevor Sie die Seite verlassen.',
};
