import type { ContextOptions } from '@mortise/data-objects';
import type { MtLogin } from '@mortise/ui-lit';
import { html, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { sampleAccounts, samplePassword } from '../accounts.js';

/** The login form, with a button for each sample account. */
export function login(context: ContextOptions): TemplateResult {
  const form = createRef<MtLogin>();
  const accounts = sampleAccounts.map(
    ({
      userName,
      name,
      reach,
    }) => html`<button type="button" @click=${() => form.value?.signIn({ userName, password: samplePassword })}>
      <strong>${name}</strong><span>${reach}</span><code>${userName}</code>
    </button>`,
  );
  return html`<div slot="login">
    <mt-login ${ref(form)} .context=${context}></mt-login>
    <section class="accounts">
      <h2>Or use a sample account</h2>
      ${accounts}
      <p>Their password is <code>${samplePassword}</code>.</p>
    </section>
  </div>`;
}
