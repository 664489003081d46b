import type { Translation } from '@mortise/data-objects';
import type { loginTexts } from './login-texts.js';

export const loginTextsDe: Translation<typeof loginTexts> = {
  'login.userName': 'Benutzername',
  'login.email': 'E-Mail',
  'login.apiKey': 'API-Schlüssel',
  'login.password': 'Passwort',
  'login.signIn': 'Anmelden',
  'login.missing.userName': 'Geben Sie Ihren Benutzernamen ein.',
  'login.missing.email': 'Geben Sie Ihre E-Mail-Adresse ein.',
  'login.missing.apiKey': 'Geben Sie Ihren API-Schlüssel ein.',
  'login.missing.password': 'Geben Sie Ihr Passwort ein.',
  'login.refused': 'Benutzername oder Passwort ist falsch.',
  'login.refused.email': 'E-Mail-Adresse oder Passwort ist falsch.',
  'login.refused.apiKey': 'Der API-Schlüssel wurde nicht angenommen.',
  'login.refused.redirect': 'Sie wurden nicht angemeldet.',
  'login.failed': 'Die Anmeldung hat nicht geklappt. Versuchen Sie es gleich noch einmal.',
};
