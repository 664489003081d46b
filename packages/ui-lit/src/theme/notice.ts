import type { Message } from '@mortise/contracts';
import type { Context } from '@mortise/data-objects';
import { html, type TemplateResult } from 'lit';
import { severityIcon } from './icons.js';
import { sharedTexts } from './shared-texts.js';

/** A message in a box of its severity, and perhaps a button that answers it. */
export function notice(
  { severity, text }: Pick<Message, 'severity' | 'text'>,
  button?: TemplateResult,
): TemplateResult {
  return html`<div class="notice ${severity}" part="notice" role=${severity === 'info' ? 'status' : 'alert'}>${severityIcon(severity)}<span><bdi>${text}</bdi></span>${button}</div>`;
}

export function retryButton(context: Pick<Context, 'texts'>, retry: () => unknown): TemplateResult {
  return html`<button type="button" class="button small" part="button" @click=${retry}>${sharedTexts.text(context, 'ui.retry')}</button>`;
}
