import { batch, currentCause, isConsequence, isTracking, Phase, Reaction, Signal } from '../reactive/graph.js';
import { type Change, ChangeFeed } from './changes.js';
import * as internal from './internal.js';
import type { Member, MemberOptions } from './member.js';
import { inherit, type Settings, unrestricted } from './settings.js';

/** A part of a member's state that can be followed apart from the rest. */
export type Topic =
  'value' | 'text' | 'settings' | 'members' | 'messages' | 'problems' | 'invalid' | 'modified' | 'pending' | 'filled';

/**
 * A member's place in its tree. Settings go down through it, changes go up, and disposal ends all that is below.
 *
 * This state is not kept in `Member` itself, because that class has as many shapes as an application has subclasses,
 * and engines are several times slower at setting up objects of many shapes. Most of it is made on first use.
 */
export class TreeNode {
  readonly member: Member;
  readonly parent: TreeNode | undefined;
  options: MemberOptions;
  /** The stricter of its own settings and its parent's. */
  settings: Settings;
  /** All that was made with this member as the parent, in order. */
  children: Member[] | undefined;
  disposed = false;
  #signals: Partial<Record<Topic, Signal>> | undefined;
  /** The formula that each option follows, by the option's name. */
  #formulas: Map<string, Reaction> | undefined;
  #cleanups: Set<() => void> | undefined;
  #feed: ChangeFeed | undefined;

  constructor(member: Member, parent: TreeNode | undefined, options: MemberOptions) {
    this.member = member;
    this.parent = parent;
    this.options = options;
    this.settings = inherit(settingsBelow(parent), options);
    if (!parent) return;
    parent.children ??= [];
    parent.children.push(member);
  }

  signal(topic: Topic): Signal {
    this.#signals ??= {};
    this.#signals[topic] ??= new Signal();
    return this.#signals[topic];
  }

  /** Notes that a topic is being read, and first runs any formula behind it that is out of date. */
  track(topic: Topic): void {
    if (isTracking()) this.signal(topic).track();
    else this.#signals?.[topic]?.track();
  }

  /** Wakes the readers of a topic. Call it inside a batch. */
  touch(topic: Topic): void {
    this.#signals?.[topic]?.notify();
  }

  /** The stream behind `changes$`. With `together`, it gives all changes of a batch in one array. */
  feed(together: boolean): ChangeFeed {
    this.#feed ??= new ChangeFeed(this, together);
    return this.#feed;
  }

  /** Tells the listeners of this member and of its ancestors about a change, once the batch has settled. */
  announce(what: Change['what'], oldValue: unknown, newValue: unknown): void {
    let change: Change | undefined;
    for (let node: TreeNode | undefined = this; node; node = node.parent) {
      if (node.#feed) {
        const cause = currentCause();
        const origin = cause && !isConsequence() ? cause.kind : 'computed';
        change ??= { member: this.member, what, oldValue, newValue, origin, cause };
        node.#feed.add(change);
      }
      if (node.options[internal.standalone]) return;
    }
  }

  /** Changes some options. Call it inside a batch. */
  configure(options: MemberOptions): void {
    this.options = { ...this.options, ...options };
    this.touch('settings');
    this.#passDownSettings();
    if (internal.partsRequired in options)
      for (const member of this.children ?? []) member[internal.node].#passDownSettings();
    this.member[internal.onSettingsChanged]();
  }

  /** Sets an option to a value or to a formula, in place of any earlier formula. */
  followOption(name: string, setting: unknown): void {
    const apply = (value: unknown): void => {
      if (Reflect.get(this.options, name) !== value) this.member.configure({ [name]: value });
    };
    this.#formulas?.get(name)?.dispose();
    if (typeof setting !== 'function') {
      apply(setting);
      return;
    }
    const formula = new Reaction(() => apply(setting() ?? false), Phase.formula, this.member);
    this.#formulas = (this.#formulas ?? new Map()).set(name, formula);
    batch(() => formula.invalidate());
  }

  /** Runs a function in this batch, and in each later one that changes what it read. The result stops it. */
  addEffect(body: () => void, phase: Phase): () => void {
    const reaction = new Reaction(body, phase, this.member);
    const forget = this.onDispose(() => reaction.dispose());
    if (!this.disposed) batch(() => reaction.invalidate());
    return () => {
      reaction.dispose();
      forget();
    };
  }

  /** Runs a function on disposal. The result takes that back. */
  onDispose(cleanup: () => void): () => void {
    this.#cleanups ??= new Set();
    this.#cleanups.add(cleanup);
    return () => this.#cleanups?.delete(cleanup);
  }

  /** Call it inside a batch. */
  dispose(): void {
    const { parent } = this;
    this.disposed = true;
    for (const member of this.children ?? []) member.dispose();
    for (const cleanup of this.#cleanups ?? []) cleanup();
    for (const formula of this.#formulas?.values() ?? []) formula.dispose();
    this.#feed?.close();
    if (parent && !parent.disposed) parent.children = parent.children?.filter((member) => member !== this.member);
    this.touch('settings');
  }

  /** Settings are pushed down when they change, so that no edit has to look up the tree for them. */
  #passDownSettings(): void {
    const last = this.settings;
    const next = inherit(settingsBelow(this.parent), this.options);
    const changed = settingNames.filter((name) => next[name] !== last[name]);
    if (changed.length === 0) return;
    this.settings = next;
    this.touch('settings');
    for (const name of changed) this.announce(name, last[name], next[name]);
    this.member[internal.onSettingsChanged]();
    for (const member of this.children ?? []) member[internal.node].#passDownSettings();
  }
}

/** The settings that a member passes down. */
function settingsBelow(node: TreeNode | undefined): Settings {
  if (!node) return unrestricted;
  const required = node.options[internal.partsRequired];
  return required === undefined ? node.settings : { ...node.settings, required };
}

const settingNames = ['editable', 'visible', 'required', 'access'] as const;
