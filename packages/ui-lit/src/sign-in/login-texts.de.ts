import type { Translation } from '@mortise/data-objects';
import type { loginTexts } from './login-texts.js';

export const loginTextsDe: Translation<typeof loginTexts> = {
  'login.userName': 'Benutzername',
  'login.password': 'Passwort',
  'login.signIn': 'Anmelden',
  'login.missing.userName': 'Geben Sie Ihren Benutzernamen ein.',
  'login.missing.password': 'Geben Sie Ihr Passwort ein.',
  'login.refused': 'Benutzername oder Passwort ist falsch.',
  'login.failed': 'Die Anmeldung hat nicht geklappt. Versuchen Sie es gleich noch einmal.',
};
