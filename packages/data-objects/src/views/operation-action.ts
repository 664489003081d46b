import type { Message } from '@mortise/contracts';
import { valueAt } from '@mortise/contracts/wire';
import { Action } from '../composites/action.js';
import type { ClassOf } from '../composites/child.js';
import { DataList } from '../lists/data-list.js';
import type { Setting } from '../members/settings.js';
import { DataObject, dataObject } from '../objects/data-object.js';
import { Cell } from '../reactive/cell.js';
import { batch } from '../reactive/graph.js';
import { translate, wordsOf } from '../texts/texts.js';
import { type OperationForm, operationForm } from './operation-form.js';
import { parametersFrom } from './parameter-sources.js';
import { can } from './policies.js';
import type { View } from './view.js';
import type { OperationOptions } from './view-options.js';
import { viewTexts } from './view-texts.js';

/** What an operation waits for before it is called: a yes, or the values of a form. */
export interface OperationPrompt {
  /** The question, which names the record or counts the rows. */
  readonly text: string;
  /** The fields to fill in, if it takes input. */
  readonly form: DataObject | undefined;
  /** Goes ahead. It gives false, and the prompt stays, if the form is invalid or the server refuses it. */
  accept(): Promise<boolean>;
  /** Closes the prompt without a call. It does nothing while the call is under way. */
  cancel(): void;
}

/** How the call for one record ended. */
export interface OperationResult {
  readonly ok: boolean;
  /** The row that it was for, in a list. */
  readonly row: object | undefined;
  /** What people call that row; empty outside a list. */
  readonly name: string;
  /** The data of the reply. */
  readonly data: unknown;
  /** What the server said, or why the call failed. */
  readonly messages: readonly Message[];
}

/** One of the rows that an operation is for, or undefined for the view's own record. */
type Target = object | undefined;

/**
 * A button that calls an operation for the record of its view, or for each selected row. `run` first asks for what its
 * options demand, then makes the calls one after another, and then has the view read its data again. Every getter is
 * tracked.
 */
export class OperationAction extends Action {
  /** The view that has it. */
  readonly source: View;
  readonly definition: OperationOptions;
  readonly #afterCalls: () => Promise<unknown>;
  readonly #prompt = new Cell<OperationPrompt | undefined>(undefined);
  readonly #progress = new Cell<OperationAction['progress']>(undefined);
  readonly #results = new Cell<readonly OperationResult[]>([]);
  #isStopped = false;

  /** @internal */
  constructor(source: View, name: string, definition: OperationOptions, afterCalls: () => Promise<unknown>) {
    const { label, description } = definition;
    super(source.context, name, { label, description, handler: () => this.#askAndCall() });
    this.source = source;
    this.definition = definition;
    this.#afterCalls = afterCalls;
    this.onDispose(() => this.#prompt.peek()?.cancel());
  }

  /** False for a record that is not stored yet, and for a user who does not meet its policy. */
  override get visible(): boolean {
    const { data, status } = this.source;
    const { policy } = this.definition;
    const isAllowed = policy === undefined || can(this.context, policy);
    return super.visible && isAllowed && status === 'open' && !(data instanceof DataObject && data.isNew);
  }

  override set visible(visible: Setting<boolean>) {
    super.visible = visible;
  }

  override get enabled(): boolean {
    return super.enabled && this.visible && !this.prompt && this.obstacle === undefined;
  }

  override set enabled(enabled: Setting<boolean>) {
    super.enabled = enabled;
  }

  /** True while it is calling, but not while it waits for the user. */
  override get busy(): boolean {
    return super.busy && !this.prompt;
  }

  /** What the user must do before it can run: save their edits, which the server has not seen, or select rows. */
  get obstacle(): string | undefined {
    if (this.source.data.modified) return viewTexts.text(this.context, 'operation.saveFirst');
    return this.#targets.length === 0 ? viewTexts.text(this.context, 'operation.selectFirst') : undefined;
  }

  override get disabledReason(): string | undefined {
    return this.obstacle ?? super.disabledReason;
  }

  /** What it is waiting for the user to answer. */
  get prompt(): OperationPrompt | undefined {
    return this.#prompt.value;
  }

  /** How many of its calls have ended, while they are under way. */
  get progress(): { readonly done: number; readonly total: number } | undefined {
    return this.#progress.value;
  }

  /** How each call of its last run ended. A row that was not reached, because the run was stopped, is left out. */
  get results(): readonly OperationResult[] {
    return this.#results.value;
  }

  /** Makes no more calls after the one under way. */
  stop(): void {
    this.#isStopped = true;
  }

  /** Forgets the results, once the user has read them. */
  dismiss(): void {
    this.#results.value = [];
  }

  get #targets(): readonly Target[] {
    const { data } = this.source;
    return this.definition.fromRow && data instanceof DataList ? data.selection.rows : [undefined];
  }

  async #askAndCall(): Promise<void> {
    const targets = this.#targets;
    const { input, confirm } = this.definition;
    this.#isStopped = false;
    for (const other of Object.values(this.source.operations)) other.dismiss();
    const form = typeof input === 'function' ? this.#formFor(targets[0]) : undefined;
    const results: OperationResult[] = [];
    try {
      // For one record the form itself is sent, so that the server's refusals show on its fields.
      const sendsForm = form && targets.length === 1;
      const check = (): Promise<boolean> | boolean => (sendsForm ? form.save() : (form?.validate() ?? true));
      if ((form || confirm) && !(await this.#ask(targets, form, check))) return;
      if (sendsForm) results.push(this.#resultOf(targets[0], form, true));
      else results.push(...(await this.#callEach(targets, form?.toJSON())));
    } finally {
      form?.dispose();
    }
    if (!this.disposed) await this.#finish(results);
  }

  async #ask(
    targets: readonly Target[],
    form: OperationForm | undefined,
    check: () => Promise<boolean> | boolean,
  ): Promise<boolean> {
    const { context } = this.source;
    const text = this.#question(targets, form !== undefined);
    if (!form && context.confirm) {
      const decline = viewTexts.text(context, 'view.operation.decline');
      return context.confirm({ kind: 'operation', text, accept: this.label, decline });
    }
    return new Promise((resolve) => {
      const answer = (isAccepted: boolean): void => {
        if (this.#prompt.peek() === prompt) this.#prompt.value = undefined;
        resolve(isAccepted);
      };
      const accept = async (): Promise<boolean> => {
        const isAccepted = this.#prompt.peek() === prompt && (await check());
        if (isAccepted || this.disposed) answer(isAccepted);
        return isAccepted;
      };
      const prompt: OperationPrompt = { text, form, accept, cancel: () => void (form?.busy || answer(false)) };
      this.#prompt.value = prompt;
    });
  }

  #question([first, ...others]: readonly Target[], hasForm: boolean): string {
    const { context, source, label } = this;
    const { confirm } = this.definition;
    if (typeof confirm === 'string') return confirm;
    const rows = viewTexts.text(context, 'operation.rows', { count: others.length + 1 });
    const subject = others.length > 0 ? rows : first ? this.#nameOf(first) : source.title;
    return viewTexts.text(context, hasForm ? 'operation.title' : 'operation.confirm', { label, subject });
  }

  async #callEach(targets: readonly Target[], values: object | undefined): Promise<OperationResult[]> {
    const results: OperationResult[] = [];
    try {
      for (const target of targets) {
        if (this.#isStopped || this.disposed) break;
        this.#progress.value = { done: results.length, total: targets.length };
        const form = this.#formFor(target, values);
        results.push(this.#resultOf(target, form, await form.save()));
        form.dispose();
      }
    } finally {
      this.#progress.value = undefined;
    }
    return results;
  }

  /** The rows that failed or were not reached stay selected, so that they can be tried again. */
  async #finish(results: readonly OperationResult[]): Promise<void> {
    const { data } = this.source;
    batch(() => {
      for (const { ok, row } of results)
        if (ok && row && data instanceof DataList) data.selection.deselect(row as never);
    });
    // A call that failed may have changed the record all the same, or failed because someone else has.
    await this.#afterCalls();
    this.#results.value = results;
  }

  #formFor(target: Target, entered?: object): OperationForm {
    const { source, definition } = this;
    const { call: operation, input = dataObject({}) } = definition;
    const parameters = parametersFrom(source, definition, `operation "${this.name}"`, target);
    const Input = (input === 'record' ? source.data.constructor : input) as ClassOf<DataObject>;
    const values = input === 'record' ? (source.data.toJSON() as object) : entered;
    return operationForm({ operation, Input, parameters, values }, this.context);
  }

  #resultOf(row: Target, form: OperationForm, ok: boolean): OperationResult {
    const { result: data } = form;
    const reported = (this.definition.report ?? []).flatMap((path): Message | [] => {
      const value = [valueAt(data, path) ?? []]
        .flat()
        .map((item) => this.#spell(item))
        .join(', ');
      const label = translate(this.context, `label.${path}`, () => wordsOf(path.split('.').at(-1) ?? path));
      return value === '' ? [] : { severity: 'info', code: 'result', text: `${label}: ${value}`, path };
    });
    return { ok, row, name: row ? this.#nameOf(row) : '', data, messages: [...form.messages, ...reported] };
  }

  #spell(value: unknown): string {
    return typeof value === 'boolean'
      ? viewTexts.text(this.context, value ? 'operation.yes' : 'operation.no')
      : String(value);
  }

  #nameOf(row: object): string {
    const { rowName, fromRow = {} } = this.definition;
    const name = rowName === undefined ? undefined : valueAt(row, rowName);
    return String(
      name ||
        Object.values(fromRow)
          .map((path) => valueAt(row, path))
          .join(', '),
    );
  }
}
