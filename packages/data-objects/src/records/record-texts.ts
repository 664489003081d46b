import { defineTexts } from '../texts/texts.js';

/** The texts that say why a read, a save or a delete did not succeed, where the server has given none. */
export const recordTexts = /* @__PURE__ */ defineTexts({
  'record.authentication': 'You are not signed in. Sign in, then try again.',
  'record.authorization': 'You are not allowed to do this.',
  'record.not-found': 'This was not found. It may have been deleted.',
  'record.concurrency': 'Someone else has changed this record. Open it again to see their changes.',
  'record.refused': 'The server refused this, and did not say why.',
  'record.unexpected': 'Something went wrong, and this was not done. If it happens again, tell your administrator.',
  'record.unknown': 'It is not known which record this is. Open it again from its list.',
  'record.slow': 'The server took too long.',
  'record.unanswered': 'The server could not answer ({status}).',
  'record.maybeCreated':
    'This may have been saved all the same. Look for it before you save again, or there may be two.',
  'record.maybeSaved': 'This may have gone through all the same. It is safe to repeat it.',
  'record.cannotEmpty': '{label} cannot be emptied once it has a value.',
  'record.chooseAll':
    '{label} cannot show what is stored, and saving replaces all of it. Choose every entry that should stay, then save again.',
  'record.notEmptied': 'The server did not empty {label}. Your other changes are saved.',
  'record.notChanged': 'The server has kept the earlier value of {label}.',
  'record.minItems': '{label} needs more entries: at least {min}.',
  'record.maxItems': '{label} has too many entries: at most {max}.',
});
