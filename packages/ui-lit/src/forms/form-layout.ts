import '../fields/mt-field.js';
import './mt-button.js';
import './mt-panel.js';
import './mt-tabs.js';
import { Action, DataObject, type Member, Property, referenceField } from '@mortise/data-objects';
import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import type { ElementLoader, LazyElement } from '../binding/lazy-element.js';
import { icon } from '../theme/icons.js';
import { notice } from '../theme/notice.js';
import { fieldParts, parts } from '../theme/parts.js';
import { sharedTexts } from '../theme/shared-texts.js';
import { formTexts } from './form-texts.js';
import { Pacer } from './pacer.js';
import { arrange, childSection, isCell, type Section } from './sections.js';

/** These slots belong to the action bar, even if a member has the same name. */
export const barSlots = ['actions', 'delete'];

const grid: LazyElement = { tag: 'mt-grid', load: () => import('../lists/mt-grid.lazy.js') };

/** Renders the members of an object as its layout says, into the shadow root of a form. */
export class FormLayout {
  readonly pacer: Pacer;
  readonly #form: ReactiveElement;
  readonly #loader: ElementLoader;
  /** The recursive children that show their fields. The others are a button, or a form would have no end. */
  readonly #opened = new WeakSet<Member>();
  #slots: ReadonlySet<string> = new Set();
  #root: DataObject | undefined;

  constructor(form: ReactiveElement, loader: ElementLoader) {
    this.#form = form;
    this.pacer = new Pacer(form);
    this.#loader = loader;
  }

  /** The actions of the form's own object are left to its action bar, unless the layout names them. */
  render(object: DataObject): TemplateResult {
    this.#root = object;
    this.#slots = new Set([...this.#form.children].map(({ slot }) => slot).filter((slot) => !barSlots.includes(slot)));
    this.pacer.start(object);
    const content = this.#object(object, false);
    this.pacer.end();
    return content;
  }

  #object(object: DataObject, framed: boolean): TemplateResult {
    const { loose, panels, tabs } = arrange(object);
    const { columns, panelColumns } = object.layout ?? {};
    const cells = object === this.#root ? loose.filter((member) => !(member instanceof Action)) : loose;
    return html`<div class="stack">
      <div class="fields" style=${styleMap({ '--_columns': columns })}>${cells.map((cell) => this.#member(cell, framed))}</div>
      <div class="panels" style=${styleMap({ '--_columns': panelColumns })}>
        ${panels.map((section) => this.#panel(section, framed, framed || section.label !== ''))}
      </div>
      ${tabs.length > 0 ? html`<mt-tabs exportparts=${parts}>${tabs.map((tab) => this.#panel(tab, framed, framed))}</mt-tabs>` : nothing}
    </div>`;
  }

  /** `framed` says whether there is a frame around the panel already, and `framesContent` the same of what is in it. */
  #panel({ label, columns, wide, members, child }: Section, framed: boolean, framesContent: boolean): TemplateResult {
    const actions = child && this.#slot(child, ':actions');
    return html`<mt-panel exportparts=${parts}
      class=${wide ? 'wide' : nothing}
      .label=${label}
      .columns=${columns}
      .members=${members}
      .plain=${framed}
    >
      ${actions ? html`<slot slot="actions" class="buttons" name=${actions}></slot>` : nothing}
      ${child ? this.#content(child, framesContent) : members.map((member) => this.#member(member, framesContent))}
    </mt-panel>`;
  }

  #member(member: Member, framed: boolean): unknown {
    return isCell(member) ? this.#content(member, framed) : this.#panel(childSection(member), framed, true);
  }

  #content(member: Member, framed: boolean): unknown {
    const slot = this.#slot(member);
    if (slot)
      return html`<slot class=${isCell(member) ? 'cell' : 'stack'} name=${slot} ?hidden=${!member.visible}></slot>`;
    if (member instanceof Action) return html`<mt-button exportparts=${parts} .action=${member}></mt-button>`;
    const field = member instanceof Property ? member : referenceField(member);
    if (field && !this.pacer.admits()) return nothing;
    if (field) return html`<mt-field exportparts=${fieldParts} .property=${field}></mt-field>`;
    if (member instanceof DataObject)
      return this.#isFolded(member) ? this.#opener(member) : this.#object(member, framed);
    return this.#grid(member);
  }

  #grid(list: Member): TemplateResult {
    const { context } = list;
    const status = this.#loader.request(grid, context);
    if (status === 'ready') return html`<mt-grid exportparts=${parts} .list=${list}></mt-grid>`;
    if (status === 'failed') return notice({ severity: 'error', text: formTexts.text(context, 'form.notLoaded') });
    return html`<div class="muted" role="status">${sharedTexts.text(context, 'ui.loading')}</div>`;
  }

  /** Fetches the grid if the form's own children use it, so that a page need import only `mt-form`. */
  loadForChildren({ context }: DataObject): void {
    if (this.#form.querySelector(grid.tag)) this.#loader.request(grid, context);
  }

  /** The name of the slot for a member, if the form has been given anything for it. */
  #slot(member: Member, suffix = ''): string | undefined {
    if (this.#slots.size === 0) return undefined;
    const name = member.path.slice(this.#root?.path.length).replace(/^\./, '') + suffix;
    return this.#slots.has(name) ? name : undefined;
  }

  #isFolded(child: DataObject): boolean {
    const { definitions } = child.parent as DataObject;
    if (!definitions[child.name]?.onDemand || this.#opened.has(child)) return false;
    if (!child.empty) this.#opened.add(child);
    return child.empty;
  }

  #opener(child: DataObject): unknown {
    const open = async (): Promise<void> => {
      this.#opened.add(child);
      this.#form.requestUpdate();
      await this.#form.updateComplete;
      const fields = [...this.#form.renderRoot.querySelectorAll('mt-field')];
      fields.find(({ property }) => property?.parent === child && property.visible)?.focus();
    };
    const label = formTexts.text(child.context, 'form.add', { label: child.label });
    return html`<div><button type="button" class="button" part="button" ?disabled=${!child.editable} @click=${open}>${icon('add')}${label}</button></div>`;
  }
}
