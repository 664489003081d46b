import '@mortise/ui-lit/mt-app';
import { browserSessionStore, createClient, type SessionStore, type SignInFlow } from '@mortise/contracts';
import type { ViewClass } from '@mortise/data-objects';

/** What the page needs of a generated SDK. */
export interface Screens {
  readonly views: readonly ViewClass[] | undefined;
  readonly signInFlow: ((options: { readonly store: SessionStore }) => SignInFlow) | undefined;
}

/** What the preview's server tells the page. */
export interface PageSettings {
  readonly title: string;
  readonly baseUrl: string;
  /** The address of the real server, if one answers. Mocks let anyone in. */
  readonly api: string | undefined;
}

/** Fills the page with the application that the SDKs describe. */
export function showApplication(sdks: readonly Screens[], { title, baseUrl, api }: PageSettings): void {
  const views = sdks.flatMap((sdk) => sdk.views ?? []);
  if (views.length === 0) {
    const textContent = 'This model gives no screens. Run "mortise explain" on it to see what was recognised.';
    document.body.append(Object.assign(document.createElement('p'), { textContent }));
    return;
  }
  const signInFlow = api ? sdks.find((sdk) => sdk.signInFlow)?.signInFlow : undefined;
  // Another run may preview another server at this address, which must not get this one's token.
  const store = browserSessionStore({ key: `mortise.session ${api}` });
  const client = createClient({ baseUrl, signIn: signInFlow?.({ store }) });
  document.body.append(Object.assign(document.createElement('mt-app'), { heading: title, views, context: { client } }));
}
