import { type Navigation, type View, watch } from '@mortise/data-objects';
import { fromEvent, Subscription } from 'rxjs';

/**
 * Keeps a navigation and the browser's address in step, so that reload, back and bookmarks work, and warns before the
 * tab is closed over unsaved edits. Opening or closing a view is a step in the history; a search is not.
 */
export class AddressBar {
  readonly #navigation: Navigation;
  readonly #lifetime = new Subscription();
  /** The number of the history entry that the views belong to. It tells how far to return from a refused move. */
  #entry: number = entryOf(history.state) ?? 0;
  #trail: readonly View[] = [];
  /** The move through the history that the views are still catching up with. */
  #move: object | undefined;

  constructor(navigation: Navigation) {
    this.#navigation = navigation;
    this.#lifetime.add(fromEvent(window, 'popstate').subscribe(() => this.#arrive()));
    this.#lifetime.add(
      fromEvent(window, 'beforeunload').subscribe((event) => navigation.page?.modified && event.preventDefault()),
    );
    // A new array each time, so that every change of either is heard.
    this.#lifetime.add(watch(() => [navigation.address, navigation.trail]).subscribe(() => this.#write()));
    this.#go(this.#entry);
  }

  dispose(): void {
    this.#lifetime.unsubscribe();
  }

  get #location(): string {
    const { base } = this.#navigation;
    if (base.startsWith('#')) return location.hash.length > 1 ? location.hash : base;
    return `${location.pathname}/` === base ? base + location.search : location.pathname + location.search;
  }

  #arrive(): void {
    // An address that the user typed makes an entry with no number, after the current one.
    const entry = entryOf(history.state) ?? this.#entry + 1;
    if (entry !== this.#entry || this.#location !== this.#navigation.address) this.#go(entry);
  }

  #go(entry: number): void {
    const navigation = this.#navigation;
    const move = {};
    this.#move = move;
    history.replaceState({ mortiseEntry: entry }, '');
    const finish = (accepted: boolean): void => {
      if (this.#move !== move || this.#lifetime.closed) return;
      this.#move = undefined;
      this.#trail = navigation.trail;
      if (accepted || entry === this.#entry) {
        this.#entry = entry;
        this.#write();
      } else history.go(this.#entry - entry);
    };
    navigation.go(this.#location).then(finish, (error) => {
      navigation.context.onError(error);
      finish(true);
    });
  }

  #write(): void {
    const { address, trail, status } = this.#navigation;
    if (this.#move || status === 'starting') return;
    const last = this.#trail;
    const isStep = last.length > 0 && (trail.length !== last.length || trail.some((view, at) => view !== last[at]));
    this.#trail = trail;
    if (address === this.#location) return;
    if (isStep) history.pushState({ mortiseEntry: ++this.#entry }, '', urlOf(address));
    else history.replaceState({ mortiseEntry: this.#entry }, '', urlOf(address));
  }
}

function entryOf(state: { mortiseEntry?: number } | null): number | undefined {
  return state?.mortiseEntry;
}

/** Relative to the page itself, whatever `<base>` it has. */
function urlOf(address: string): URL {
  return new URL(address, location.href);
}
