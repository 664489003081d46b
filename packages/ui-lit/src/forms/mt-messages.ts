import { isBlocking, type Message, type Severity } from '@mortise/contracts';
import { type DataMember, type Member, Property } from '@mortise/data-objects';
import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { MortiseElement } from '../binding/mortise-element.js';
import { icon, severityIcon } from '../theme/icons.js';
import { focusMember } from './focus-member.js';
import { formTexts } from './form-texts.js';

const gravestFirst: readonly Severity[] = ['critical', 'error', 'warning', 'info'];

/** What the user had been shown when they dismissed the summary. */
interface Dismissal {
  readonly object: DataMember;
  readonly attempts: number;
  readonly texts: ReadonlySet<string>;
}

/**
 * Sums up the messages of an object or list. An entry about a field opens its tab and focuses it. Errors that only come
 * from leaving a field stay beside the field, until there has been an attempt to save.
 *
 * @csspart summary - The box around the messages.
 */
@customElement('mt-messages')
export class MtMessages extends MortiseElement {
  static override styles = css`
    /* What stands just above a form, such as its title, comes into view with it. */
    .notice {
      scroll-margin-block-start: 10em;
    }

    .content {
      flex: 1;
      min-inline-size: 0;
    }

    .heading {
      margin-block-end: 0.15em;
      font-size: 1em;
    }

    ul {
      margin: 0;
      padding: 0;
      list-style: none;
    }

    li {
      display: flex;
      gap: 0.4em;
    }

    li + li {
      margin-block-start: 0.25em;
    }

    li .icon {
      block-size: 1.5rem;
      color: var(--_muted);
    }

    li.warning .icon {
      color: var(--_warning);
    }

    li > :last-child {
      padding-block: max(0px, (1.5rem - 1lh) / 2);
    }

    ul:only-child {
      margin-block: min(0px, (1lh - 1.5rem) / 2);
    }

    button.link {
      color: inherit;
      text-decoration-color: var(--_edge);
    }

    .dismiss {
      margin: -0.3em;
      color: var(--_muted);
    }
  `;

  /** The object or list whose messages it shows. */
  @property({ attribute: false }) object: DataMember | undefined;

  @state() private dismissal: Dismissal | undefined;
  #scrolledFor = 0;

  /** Moves the focus to the summary, if it shows anything. */
  override focus(options?: FocusOptions): void {
    this.renderNow();
    this.shadowRoot?.querySelector<HTMLElement>('.notice')?.focus(options);
  }

  protected override render(): unknown {
    const { object } = this;
    const messages = object ? this.#due(object) : [];
    const severity = gravestFirst.find((level) => messages.some((message) => message.severity === level));
    this.conceal(!severity);
    if (!object || !severity) return nothing;
    const count = messages.filter(isBlocking).length;
    const hasHeading = count > 0 && messages.length > 1;
    const sorted = gravestFirst.flatMap((level) => messages.filter((message) => message.severity === level));
    const dismiss = (): void => {
      this.dismissal = { object, attempts: object.attempts, texts: new Set(messages.map(({ text }) => text)) };
    };
    // The alert is not atomic, or the whole list would be read out again each time that the user mends one entry.
    return html`<div class="notice ${severity}" part="summary" tabindex="-1" role=${count > 0 ? 'alert' : 'status'} aria-atomic="false">
      ${severityIcon(severity)}
      <div class="content">
        ${hasHeading ? html`<p class="heading">${formTexts.text(object.context, 'form.problems', { count })}</p>` : nothing}
        <ul>
          ${sorted.map((message) => this.#entry(object, message, severity))}
        </ul>
      </div>
      <button
        type="button"
        class="button quiet small square dismiss" part="button"
        aria-label=${formTexts.text(object.context, 'form.dismiss')}
        @click=${dismiss}
      >
        ${icon('close')}
      </button>
    </div>`;
  }

  /** The button that was pressed may be a long way down the page. */
  protected override updated(): void {
    const attempts = this.object?.attempts ?? 0;
    const alert = this.renderRoot.querySelector('[role=alert]');
    if (attempts !== this.#scrolledFor) alert?.scrollIntoView({ block: 'nearest' });
    if (alert || attempts === 0) this.#scrolledFor = attempts;
  }

  #due(object: DataMember): readonly Message[] {
    const { attempts, messages } = object;
    const homeless = messages.filter((message) => !(subjectOf(object, message) instanceof Property));
    const { dismissal } = this;
    const isSameRound = dismissal?.object === object && dismissal.attempts === attempts && messages.length > 0;
    if (isSameRound && homeless.every(({ text }) => dismissal.texts.has(text))) return [];
    this.dismissal = undefined;
    return attempts > 0 ? messages : homeless;
  }

  #entry(object: DataMember, message: Message, gravest: Severity): TemplateResult {
    const { severity } = message;
    const subject = subjectOf(object, message);
    const place = subject ? placeOf(subject, object, message.text) : message.path;
    const text = place && place !== object.path ? `${place}: ${message.text}` : message.text;
    return html`<li class=${severity}>
      ${severity === gravest ? nothing : severityIcon(severity)}
      <span class="visually-hidden">${formTexts.text(object.context, `form.${severity}`)}:</span>
      ${
        subject?.visible
          ? html`<button type="button" class="link" @click=${() => focusMember(this, subject)}><bdi>${text}</bdi></button>`
          : html`<bdi>${text}</bdi>`
      }
    </li>`;
  }
}

/** The member below an object that a message is about. */
function subjectOf(object: DataMember, { path }: Message): DataMember | undefined {
  return path && path !== object.path ? (object.root as DataMember).memberAt(path) : undefined;
}

/** Says where a member is, as in "Lines, row 2", and leaves out a label that the message has already. */
function placeOf(subject: Member, object: DataMember, text: string): string {
  const steps: string[] = [];
  for (let member = subject; member !== object && member.parent; member = member.parent) {
    const row = 'rows' in member.parent ? /\d+$/.exec(member.path)?.[0] : undefined;
    if (row) steps.unshift(formTexts.text(object.context, 'form.row', { number: Number(row) + 1 }));
    else if (member !== subject || !text.toLowerCase().includes(member.label.toLowerCase()))
      steps.unshift(member.label);
  }
  return steps.join(', ');
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-messages': MtMessages;
  }
}
