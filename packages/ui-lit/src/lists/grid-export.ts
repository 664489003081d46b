import type { Message } from '@mortise/contracts';
import type { DataList } from '@mortise/data-objects';
import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { icon } from '../theme/icons.js';
import { showReason } from '../theme/reason.js';
import { sharedTexts } from '../theme/shared-texts.js';
import type { ShownColumn } from './grid-column.js';
import { gridTexts } from './grid-texts.js';

/** Spreadsheets take a file for UTF-8 only if it starts with this. */
const BYTE_ORDER_MARK = '\uFEFF';

/** The button that downloads the rows of all pages as CSV, and how that went. */
export class GridExport {
  readonly #host: ReactiveControllerHost;
  #busy = false;
  #messages: readonly Pick<Message, 'severity' | 'text'>[] = [];

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  /** Why the last export failed, if it did. */
  get messages(): readonly Pick<Message, 'severity' | 'text'>[] {
    return this.#messages;
  }

  button(list: DataList, columns: readonly ShownColumn[], name: string): TemplateResult {
    const reason = this.#busy ? sharedTexts.text(list.context, 'ui.working') : undefined;
    return html`<button type="button" class="button quiet small" part="button" aria-busy=${this.#busy} title=${reason ?? nothing}
      @click=${({ currentTarget }: Event) => (reason ? showReason(currentTarget, reason) : this.#run(list, columns, name))}>
      ${icon(this.#busy ? 'spinner' : 'download')}<span class="wording">${gridTexts.text(list.context, 'grid.export')}</span>
    </button>`;
  }

  async #run(list: DataList, shown: readonly ShownColumn[], name: string): Promise<void> {
    if (this.#busy) return;
    this.#busy = true;
    this.#messages = [];
    this.#host.requestUpdate();
    try {
      const columns = shown.flatMap(({ source }) => source ?? []);
      download(list.toCsv({ rows: await list.readAll(), columns }), `${name}.csv`);
    } catch (error) {
      const text = gridTexts.text(list.context, 'grid.exportFailed', { reason: (error as Error).message });
      this.#messages = [{ severity: 'error', text }];
    } finally {
      this.#busy = false;
      this.#host.requestUpdate();
    }
  }
}

function download(csv: string, fileName: string): void {
  const href = URL.createObjectURL(new Blob([BYTE_ORDER_MARK, csv], { type: 'text/csv;charset=utf-8' }));
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  // Some browsers fetch the address only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}
