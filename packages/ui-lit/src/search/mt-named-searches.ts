import type { ListPreferences, NamedSearch } from '@mortise/data-objects';
import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { MortiseElement } from '../binding/mortise-element.js';
import { DropDown, dropDownStyles } from '../theme/drop-down.js';
import { icon } from '../theme/icons.js';
import { inputStyles } from '../theme/input.styles.js';
import { showReason } from '../theme/reason.js';
import { sharedTexts } from '../theme/shared-texts.js';
import { searchTexts } from './search-texts.js';

/**
 * A menu of the searches that the user has saved for a list, with a box that saves the current one under a name. Its
 * button shows the name of the search that is in force.
 *
 * @fires mt-search - The list has been given the criteria of a saved search. Unless it is cancelled, the list reads.
 */
@customElement('mt-named-searches')
export class MtNamedSearches extends MortiseElement {
  static override styles = [
    inputStyles,
    dropDownStyles,
    css`
      .current {
        max-inline-size: 14em;
        overflow: hidden;
        text-overflow: ellipsis;
      }

      [aria-current='true'].button {
        color: var(--_accent);
        font-weight: 600;
      }

      form {
        display: flex;
        gap: 0.4em;
        padding-block-start: 0.5em;
        border-block-start: 1px solid var(--_line);
      }
    `,
  ];

  /** Where the searches are kept. It is what `keepPreferences` gives, or a search view's `listPreferences`. */
  @property({ attribute: false }) preferences: ListPreferences | undefined;

  @state() private name = '';
  /** What has just happened, and the search that an Undo would bring back. */
  @state() private news: { readonly text: string; readonly removed?: NamedSearch } | undefined;
  readonly #menu = new DropDown(this);

  protected override render(): unknown {
    const { preferences } = this;
    if (!preferences) return nothing;
    const label = searchTexts.text(preferences.list.context, 'searches.menu');
    const current = preferences.currentSearch;
    const named = html`<span class="visually-hidden">${label}: </span><bdi class="current">${current?.name}</bdi>`;
    const button = html`${current ? named : label}${icon('expand')}`;
    return html`<div @toggle=${{ handleEvent: () => (this.news = undefined), capture: true }}>
      ${this.#menu.render({ button, label, panel: () => this.#panel(preferences) })}
    </div>`;
  }

  #panel(preferences: ListPreferences): TemplateResult {
    const { context } = preferences.list;
    const { news } = this;
    const { compare } = new Intl.Collator(context.locale, { numeric: true });
    const searches = preferences.searches.toSorted((one, other) => compare(one.name, other.name));
    const replaces = searches.some(({ name }) => name === this.name.trim());
    const nameLabel = searchTexts.text(context, 'searches.name');
    const undo = (removed: NamedSearch): TemplateResult =>
      html`<button type="button" class="link" @click=${() => this.#save(preferences, removed.name, removed)}>${searchTexts.text(context, 'searches.undo')}</button>`;
    return html`<div class="entries">
        ${searches.map((search) => this.#entry(preferences, search))}
        ${searches.length === 0 ? html`<p class="muted">${searchTexts.text(context, 'searches.none')}</p>` : nothing}
      </div>
      <div role="status">${news ? html`<p>${news.text} ${news.removed && undo(news.removed)}</p>` : nothing}</div>
      <form @submit=${(event: SubmitEvent) => this.#onSubmit(preferences, event)}>
        <input class="input" data-entry autocomplete="off" maxlength="80" aria-label=${nameLabel} placeholder=${nameLabel}
          .value=${live(this.name)} @input=${({ target }: Event) => (this.name = (target as HTMLInputElement).value)} />
        <button class="button" part="button">${searchTexts.text(context, replaces ? 'searches.replace' : 'searches.save')}</button>
      </form>`;
  }

  #entry(preferences: ListPreferences, search: NamedSearch): TemplateResult {
    const { list } = preferences;
    const { name } = search;
    const run = (): void => {
      this.#menu.close();
      preferences.loadSearch(search);
      if (this.fire('mt-search', { cancelable: true }) && (list.criteria || list.options.read))
        list.read().catch(list.context.onError);
    };
    const remove = (): void => {
      const text = searchTexts.text(
        list.context,
        preferences.removeSearch(name) ? 'searches.removed' : 'searches.unstored',
        { name },
      );
      this.news = { text, removed: search };
      this.#focusOn('.link');
    };
    const removeLabel = sharedTexts.text(list.context, 'ui.remove', { item: name });
    return html`<div class="entry">
      <button type="button" class="button quiet small" part="button" data-entry aria-current=${search === preferences.currentSearch} @click=${run}><bdi>${name}</bdi></button>
      <button type="button" class="button quiet small square" part="button" aria-label=${removeLabel} title=${removeLabel} @click=${remove}>${icon('remove')}</button>
    </div>`;
  }

  #onSubmit(preferences: ListPreferences, event: SubmitEvent): void {
    event.preventDefault();
    const { context, criteria } = preferences.list;
    if (!this.name.trim()) showReason(event.submitter, searchTexts.text(context, 'searches.needsName'));
    // A criterion that does not parse would be left out, and the saved search would find more than the user meant.
    else if (criteria && !criteria.valid) showReason(event.submitter, searchTexts.text(context, 'searches.invalid'));
    else this.#save(preferences, this.name.trim());
  }

  #save(preferences: ListPreferences, name: string, search?: NamedSearch): void {
    const key = preferences.saveSearch(name, search) ? 'searches.saved' : 'searches.unstored';
    this.news = { text: searchTexts.text(preferences.list.context, key, { name }) };
    this.name = '';
    this.#focusOn('input');
  }

  #focusOn(selector: string): void {
    this.renderNow();
    this.renderRoot.querySelector<HTMLElement>(selector)?.focus();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'mt-named-searches': MtNamedSearches;
  }
}
