import type { Observable } from 'rxjs';
import { Derived } from '../reactive/cell.js';
import { batch, currentCause, isConsequence, isTracking, Phase, Reaction, Signal } from '../reactive/graph.js';
import { translate, wordsOf } from '../texts/texts.js';
import { type Change, ChangeFeed } from './changes.js';
import type { Context } from './context.js';
import type { DataMember } from './data-member.js';
import * as internal from './internal.js';
import { type AccessLevel, inherit, type Setting, type Settings, unrestricted } from './settings.js';

/** What every property, action, object and list can be declared with. */
export interface MemberOptions extends Partial<Omit<Settings, 'editable'>> {
  /** With `new`, it is editable only until its object is stored. */
  readonly editable?: boolean | 'new';
  /** By default the name, split into words. A translation wins over it. */
  readonly label?: string;
  /** Help for the user. */
  readonly description?: string;
  /** With false, editing it never makes its parent modified. */
  readonly trackChanges?: boolean;
  /** @internal It inherits from its parent, but the parent does not count, validate or announce it. */
  readonly [internal.standalone]?: boolean;
  /** @internal A formula gives its value, so it is neither editable nor required, whatever else is set. */
  readonly [internal.computed]?: boolean;
}

/** Declares a member. One definition serves every instance of its class. */
export interface Definition<Made = unknown, Role extends string = string> {
  /** Whether it makes a property, a child or an action. */
  readonly role: Role;
  /** It is made when it is first asked for, so that a recursive structure has an end. */
  readonly onDemand?: boolean;
  /** Makes the member of one instance. */
  create(parent: DataMember, name: string): Made;
}

/** A part of a member's state that can be followed apart from the rest. */
type Topic = 'value' | 'text' | 'settings' | 'members' | 'messages' | 'problems' | Tally;

/** What a member counts over all that is below it. */
export type Tally = 'invalid' | 'modified' | 'pending' | 'filled';

/** A node in the tree of an object: a property, an action, a child object or a list. Every getter is tracked. */
export abstract class Member {
  /** The object or list that it is part of. */
  readonly parent: DataMember | undefined;
  /** Its name in its parent, or for a root that of its class. */
  readonly name: string;
  /** What the whole tree takes from the application. */
  readonly context: Context;
  #options: MemberOptions;
  #settings: Settings;
  #attached: Member[] | undefined;
  #signals: Partial<Record<Topic, Signal>> | undefined;
  #formulas: Partial<Record<string, Reaction>> | undefined;
  #cleanups: Set<() => void> | undefined;
  #feed: ChangeFeed | undefined;
  #disposed = false;

  constructor(owner: DataMember | Context, name: string, options: MemberOptions = {}) {
    const parent = owner instanceof Member ? (owner as Member) : undefined;
    this.parent = parent as DataMember | undefined;
    this.name = name;
    this.context = parent?.context ?? (owner as Context);
    this.#options = options;
    this.#settings = inherit(parent ? parent.#settings : unrestricted, options);
    if (!parent) return;
    parent.#attached ??= [];
    parent.#attached.push(this);
  }

  /** What it was declared with, and what `configure` has changed since. */
  get options(): MemberOptions {
    return this.#options;
  }

  /** The top of its tree. */
  get root(): Member {
    return this.parent?.root ?? this;
  }

  /** The dotted path from the root object, such as `lines.1.unitPrice`. That of the root is empty. */
  get path(): string {
    return this.parent ? [this.parent.path, this.parent[internal.nameOf](this)].filter(Boolean).join('.') : '';
  }

  /** @internal The dotted path from one of its ancestors. */
  [internal.pathFrom](ancestor: Member): string {
    return this.path.slice(ancestor.path.length).replace(/^\./, '');
  }

  /** Its translation, or else its declared label, or else its name in words. */
  get label(): string {
    this[internal.trackTopic]('settings');
    const { context, name } = this;
    const general = translate(context, `label.${name}`, () => this.#options.label ?? wordsOf(name));
    return translate(context, `label.${this.parent?.[internal.declaredName]}.${name}`, () => general);
  }

  /** True if it and all its ancestors are editable and have full access. It restrains the user, never code. */
  get editable(): boolean {
    return this.#setting('editable');
  }

  set editable(editable: Setting<boolean>) {
    this[internal.followOption]('editable', editable);
  }

  /** True if it and all its ancestors are visible and have some access. */
  get visible(): boolean {
    return this.#setting('visible');
  }

  set visible(visible: Setting<boolean>) {
    this[internal.followOption]('visible', visible);
  }

  /** Whether a property must have a value. Set to false on an object, it waives that for all of its members. */
  get required(): boolean {
    return this.#setting('required');
  }

  set required(required: Setting<boolean>) {
    this[internal.followOption]('required', required);
  }

  /** The lowest access level among it and its ancestors. */
  get access(): AccessLevel {
    return this.#setting('access');
  }

  set access(access: Setting<AccessLevel>) {
    this[internal.followOption]('access', access);
  }

  /** True once it or an ancestor has been disposed. */
  get disposed(): boolean {
    this[internal.trackTopic]('settings');
    return this.#disposed;
  }

  /** Changes options of this one instance, such as the label or the bounds of a generated field. */
  configure(options: Partial<this['options']>): void {
    batch(() => {
      this.#options = { ...this.#options, ...options };
      this[internal.touchTopic]('settings');
      this.#inherit();
      this[internal.onSettingsChanged]();
    });
  }

  /** Aborts its requests, ends its formulas and completes its streams, and those of all below it. */
  dispose(): void {
    if (this.#disposed) return;
    batch(() => {
      this.#disposed = true;
      for (const member of this[internal.attachedMembers]) member.dispose();
      for (const cleanup of this.#cleanups ?? []) cleanup();
      for (const formula of Object.values(this.#formulas ?? {})) formula?.dispose();
      this.#feed?.close();
      const parent: Member | undefined = this.parent;
      if (parent && !parent.#disposed) parent.#attached = parent.#attached?.filter((member) => member !== this);
      this[internal.touchTopic]('settings');
    });
  }

  /** @internal Runs `onInitialized` below it and then on it, once the whole tree has been constructed. */
  [internal.initializeTree](): void {
    if (this.#attached) for (const member of [...this.#attached]) member[internal.initializeTree]();
    if (this.#options.editable === 'new') this.editable = () => (this.parent as { isNew?: boolean })?.isNew ?? true;
    this.onInitialized();
  }

  /** The place for custom rules. It runs once, when all members exist. */
  protected onInitialized(): void {}

  /** @internal Runs when its options or the settings in force have changed. */
  protected [internal.onSettingsChanged](): void {}

  /** Runs a function on disposal. The result takes that back. */
  protected onDispose(cleanup: () => void): () => void {
    this.#cleanups ??= new Set();
    this.#cleanups.add(cleanup);
    return () => this.#cleanups?.delete(cleanup);
  }

  /** @internal Runs a function in this batch, and in each later one that changes what it read. The result stops it. */
  protected [internal.addEffect](body: () => void, phase: Phase = Phase.effect): () => void {
    const reaction = new Reaction(body, phase, this);
    const forget = this.onDispose(() => reaction.dispose());
    if (!this.#disposed) batch(() => reaction.invalidate());
    return () => {
      reaction.dispose();
      forget();
    };
  }

  /** @internal Makes a remembered formula that ends with this member. */
  protected [internal.addDerived]<Value>(
    derive: () => Value,
    equals?: (last: Value, next: Value) => boolean,
  ): Derived<Value> {
    const derived = new Derived(derive, equals);
    this.onDispose(() => derived.dispose());
    return derived;
  }

  /** @internal Sets an option to a value or to a formula, in place of any earlier formula. */
  protected [internal.followOption](name: string, setting: unknown): void {
    const apply = (value: unknown): void => {
      if (Reflect.get(this.#options, name) !== value) this.configure({ [name]: value } as never);
    };
    this.#formulas ??= {};
    this.#formulas[name]?.dispose();
    if (typeof setting !== 'function') {
      apply(setting);
      return;
    }
    const formula = new Reaction(() => apply(setting() ?? false), Phase.formula, this);
    this.#formulas[name] = formula;
    batch(() => formula.invalidate());
  }

  /** @internal All that has been made with it as the parent. */
  protected get [internal.attachedMembers](): readonly Member[] {
    return this.#attached ?? [];
  }

  /** @internal The settings in force, untracked. */
  protected get [internal.settingsInForce](): Settings {
    return this.#settings;
  }

  /** @internal */
  protected [internal.topicSignal](topic: Topic): Signal {
    this.#signals ??= {};
    this.#signals[topic] ??= new Signal();
    return this.#signals[topic];
  }

  /** @internal */
  protected [internal.trackTopic](topic: Topic): void {
    if (isTracking()) this[internal.topicSignal](topic).track();
    else this.#signals?.[topic]?.track();
  }

  /** @internal Wakes the readers of a topic. Call it inside a batch. */
  protected [internal.touchTopic](topic: Topic): void {
    this.#signals?.[topic]?.notify();
  }

  /** @internal Tells the listeners of this member and of its ancestors, when the batch has settled. */
  protected [internal.announceChange](what: Change['what'], oldValue: unknown, newValue: unknown): void {
    let change: Change | undefined;
    for (let member: Member | undefined = this; member; member = member.parent) {
      if (member.#feed) {
        const cause = currentCause();
        const origin = cause && !isConsequence() ? cause.kind : 'computed';
        change ??= { member: this, what, oldValue, newValue, origin, cause };
        member.#feed.add(change);
      }
      if (member.#options[internal.standalone]) return;
    }
  }

  /** @internal The stream behind `changes$`, made on first use. */
  protected [internal.changeFeed](together: true): Observable<readonly Change[]>;
  /** @internal */
  protected [internal.changeFeed](together: false): Observable<Change>;
  protected [internal.changeFeed](together: boolean): Observable<Change | readonly Change[]> {
    this.#feed ??= new ChangeFeed(this, together);
    return this.#feed;
  }

  #setting<Name extends keyof Settings>(name: Name): Settings[Name] {
    this[internal.trackTopic]('settings');
    return this.#settings[name];
  }

  /** Settings are pushed down when they change, so that no edit has to look up the tree for them. */
  #inherit(): void {
    const parent: Member | undefined = this.parent;
    const last = this.#settings;
    const next = inherit(parent ? parent.#settings : unrestricted, this.#options);
    const changed = (Object.keys(next) as (keyof Settings)[]).filter((name) => next[name] !== last[name]);
    if (changed.length === 0) return;
    this.#settings = next;
    this[internal.touchTopic]('settings');
    for (const name of changed) this[internal.announceChange](name, last[name], next[name]);
    this[internal.onSettingsChanged]();
    for (const member of this[internal.attachedMembers]) member.#inherit();
  }
}
