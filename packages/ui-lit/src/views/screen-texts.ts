import { defineTexts } from '@mortise/data-objects';

/** The texts of the elements that show views. */
export const screenTexts = /* @__PURE__ */ defineTexts({
  'screen.criteria': 'Criteria',
  'screen.forbidden.title': 'No access',
  'screen.forbidden': 'You do not have access to this page.',
  'screen.notFound.title': 'Page not found',
  'screen.notFound': 'There is no page at this address.',
  'screen.menu': 'Menu',
  'screen.skip': 'Skip to content',
  'screen.signOut': 'Sign out',
  'screen.expired': 'Your sign-in has expired. Sign in again to go on with your unsaved changes.',
  'screen.findPage': 'Find a page',
  'screen.noPage': 'No page has that name.',
  'operation.progress': '{label}: {done} of {total} done',
  'operation.stop': 'Stop',
  'operation.done': '{label}: done.',
  'operation.done.rows': '{label}: done for {total} rows.',
  'operation.failed': '{label}: that did not work.',
  'operation.failed.rows': '{label}: that did not work for {failed} of {total} rows.',
  'operation.dismiss': 'Dismiss',
});
