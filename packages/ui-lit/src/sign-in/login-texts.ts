import { defineTexts } from '@mortise/data-objects';

/** The texts of the login form. */
export const loginTexts = /* @__PURE__ */ defineTexts({
  'login.userName': 'User name',
  'login.email': 'Email',
  'login.apiKey': 'API key',
  'login.password': 'Password',
  'login.signIn': 'Sign in',
  'login.missing.userName': 'Enter your user name.',
  'login.missing.email': 'Enter your email address.',
  'login.missing.apiKey': 'Enter your API key.',
  'login.missing.password': 'Enter your password.',
  'login.refused': 'The user name or password is wrong.',
  'login.refused.email': 'The email address or password is wrong.',
  'login.refused.apiKey': 'The API key was not accepted.',
  'login.refused.redirect': 'You were not signed in.',
  'login.failed': 'Signing in did not work. Try again in a moment.',
});
