import { defineTexts } from '@mortise/data-objects';

/** The texts of the login form. */
export const loginTexts = /* @__PURE__ */ defineTexts({
  'login.userName': 'User name',
  'login.password': 'Password',
  'login.signIn': 'Sign in',
  'login.missing.userName': 'Enter your user name.',
  'login.missing.password': 'Enter your password.',
  'login.refused': 'The user name or password is wrong.',
  'login.failed': 'Signing in did not work. Try again in a moment.',
});
