import '@mortise/ui-lit/mt-app';
import { browserSessionStore, createClient, tokenPairFlow } from '@mortise/contracts';
import type { MenuEntry } from '@mortise/data-objects';
import { html, render } from 'lit';
import { policies } from '../accounts.js';
import { login } from './login.js';
import { EmployeesView } from './people.js';
import { OrdersView, salesTemplate } from './sales.js';
import { themeSwitch } from './theme-switch.js';

const signIn = tokenPairFlow({ policies, store: browserSessionStore(), signOutPath: 'auth/revoke' });
// The server dates an order, and searches for "today", by the user's calendar.
const headers = { 'Time-Zone': Intl.DateTimeFormat().resolvedOptions().timeZone };
const context = { client: createClient({ baseUrl: '/api', signIn, headers }), currency: 'USD' };

const values = { _action: 'search' } as const;
const menu: MenuEntry[] = [
  { label: 'Sales', entries: [{ view: OrdersView, values }] },
  { label: 'People', entries: [{ view: EmployeesView, values }] },
];

render(
  html`<mt-app heading="Fellside" base="/" skip-read-only .views=${[OrdersView, EmployeesView]} .menu=${menu} .context=${context}
    .template=${salesTemplate}>
    <img slot="logo" src="/logo.svg" alt="" width="26" height="26" />
    ${themeSwitch()} ${login(context)}
  </mt-app>`,
  document.body,
);
