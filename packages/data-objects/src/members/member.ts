import type { Observable } from 'rxjs';
import { Derived } from '../reactive/cell.js';
import { batch, Phase } from '../reactive/graph.js';
import { translate, wordsOf } from '../texts/texts.js';
import type { Change } from './changes.js';
import type { Context } from './context.js';
import type { DataMember } from './data-member.js';
import * as internal from './internal.js';
import type { AccessLevel, Setting, Settings } from './settings.js';
import { type Topic, TreeNode } from './tree-node.js';
import { isNextSaveOf, type WireOptions } from './wire-options.js';

/** What every property, action, object and list can be declared with. */
export interface MemberOptions extends Partial<Omit<Settings, 'editable'>>, WireOptions {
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
  /** @internal Its members stand for the columns of a list, and hold no values. */
  readonly [internal.isHeader]?: boolean;
  /** @internal Whether its members may be required. By default they may while it is required itself. */
  readonly [internal.partsRequired]?: boolean;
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

/**
 * A node in the tree of an object: a property, an action, a child object or a list.
 *
 * Its state is tracked, which means that a formula or a `watch` that reads it runs again when it changes. What it was
 * declared as is not tracked: `options`, `name`, `parent`, `root` and `context`.
 */
export abstract class Member {
  // These are only declared, since defining fields is slow in a class with many subclasses. Assigning them is not.

  /** The object or list that it is part of. */
  declare readonly parent: DataMember | undefined;
  /** Its name in its parent, or for a root that of its class. */
  declare readonly name: string;
  /** What the whole tree takes from the application. */
  declare readonly context: Context;
  readonly #node: TreeNode;

  constructor(owner: DataMember | Context, name: string, options: MemberOptions = {}) {
    this.parent = owner instanceof Member ? owner : undefined;
    this.name = name;
    this.context = owner instanceof Member ? owner.context : owner;
    this.#node = new TreeNode(this, this.parent?.[internal.node], options);
  }

  /** What it was declared with, and what `configure` has changed since. It is not tracked. */
  get options(): MemberOptions {
    return this.#node.options;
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
    this.#node.track('settings');
    const { context, name } = this;
    const general = translate(context, `label.${name}`, () => this.#node.options.label ?? wordsOf(name));
    return translate(context, `label.${this.parent?.[internal.declaredName]}.${name}`, () => general);
  }

  /** True if it and all its ancestors are editable and have full access. It limits the user; your code can still set any value. */
  get editable(): boolean {
    return trackedSettings(this.#node).editable;
  }

  set editable(editable: Setting<boolean>) {
    this[internal.followOption]('editable', editable);
  }

  /** True if it and all its ancestors are visible and have some access. */
  get visible(): boolean {
    return trackedSettings(this.#node).visible;
  }

  set visible(visible: Setting<boolean>) {
    this[internal.followOption]('visible', visible);
  }

  /** Whether a property must have a value. Set to false on an object, it waives that for all of its members. */
  get required(): boolean {
    return trackedSettings(this.#node).required;
  }

  set required(required: Setting<boolean>) {
    this[internal.followOption]('required', required);
  }

  /** The lowest access level among it and its ancestors. */
  get access(): AccessLevel {
    return trackedSettings(this.#node).access;
  }

  set access(access: Setting<AccessLevel>) {
    this[internal.followOption]('access', access);
  }

  /** True once it or an ancestor has been disposed. */
  get disposed(): boolean {
    this.#node.track('settings');
    return this.#node.disposed;
  }

  /** Changes options of this one instance, such as the label or the bounds of a generated field. */
  configure(options: Partial<this['options']>): void {
    batch(() => this.#node.configure(options));
  }

  /** Aborts its requests, ends its formulas and completes its streams, and those of all below it. */
  dispose(): void {
    if (!this.#node.disposed) batch(() => this.#node.dispose());
  }

  /** @internal */
  get [internal.node](): TreeNode {
    return this.#node;
  }

  /** @internal Runs `onInitialized` below it and then on it, once the whole tree has been constructed. */
  [internal.initializeTree](): void {
    const { children, options } = this.#node;
    if (children) for (const member of [...children]) member[internal.initializeTree]();
    if (options.editable === 'new') this.editable = () => this.parent?.[internal.isNewRecord] ?? true;
    const { onlyIn } = options;
    if (onlyIn && options.editable !== false) this.editable = () => isNextSaveOf(this.parent, onlyIn);
    this.onInitialized();
  }

  /**
   * The place for custom rules. It runs once, when all members exist. It is part of making the object, so a value that
   * is set in it is loaded and not edited: it becomes the baseline, and no on-edit formula or cascade runs for it.
   */
  protected onInitialized(): void {}

  /** @internal Runs when its options or the settings in force have changed. */
  protected [internal.onSettingsChanged](): void {}

  /** Runs a function on disposal. The result takes that back. */
  protected onDispose(cleanup: () => void): () => void {
    return this.#node.onDispose(cleanup);
  }

  /** @internal Runs a function in this batch, and in each later one that changes what it read. The result stops it. */
  protected [internal.addEffect](body: () => void, phase: Phase = Phase.effect): () => void {
    return this.#node.addEffect(body, phase);
  }

  /** @internal Makes a value that is worked out on demand and kept, until this member is disposed. */
  protected [internal.addDerived]<Value>(
    derive: () => Value,
    equals?: (last: Value, next: Value) => boolean,
  ): Derived<Value> {
    const derived = new Derived(derive, equals);
    this.#node.onDispose(() => derived.dispose());
    return derived;
  }

  /** @internal Sets an option to a value or to a formula, in place of any earlier formula. */
  protected [internal.followOption](name: string, setting: unknown): void {
    this.#node.followOption(name, setting);
  }

  /** @internal All that has been made with it as the parent. */
  protected get [internal.attachedMembers](): readonly Member[] {
    return this.#node.children ?? [];
  }

  /** @internal Notes that a part of its state is being read. */
  protected [internal.trackTopic](topic: Topic): void {
    this.#node.track(topic);
  }

  /** @internal Wakes the readers of a part of its state. Call it inside a batch. */
  protected [internal.touchTopic](topic: Topic): void {
    this.#node.touch(topic);
  }

  /** @internal Tells the listeners of this member and of its ancestors, when the batch has settled. */
  protected [internal.announceChange](what: Change['what'], oldValue: unknown, newValue: unknown): void {
    this.#node.announce(what, oldValue, newValue);
  }

  /** @internal The stream behind `changes$`, made on first use. */
  protected [internal.changeFeed](together: true): Observable<readonly Change[]>;
  /** @internal */
  protected [internal.changeFeed](together: false): Observable<Change>;
  protected [internal.changeFeed](together: boolean): Observable<Change | readonly Change[]> {
    return this.#node.feed(together);
  }
}

function trackedSettings(node: TreeNode): Settings {
  node.track('settings');
  return node.settings;
}
