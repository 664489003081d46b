import * as internal from './internal.js';
import type { MemberOptions } from './member.js';

/** What the user may do with a member. */
export type AccessLevel = 'none' | 'read-only' | 'full';

/** A value, or a formula that is followed from then on. */
export type Setting<Value> = Value | (() => Value);

/** What a member passes down to those below it. */
export interface Settings {
  /** With false, the user can change neither it nor anything in it. */
  readonly editable: boolean;
  /** With false, it is not shown, and not validated. */
  readonly visible: boolean;
  /** With true, a property must have a value. With false on an object, none of its members must. */
  readonly required: boolean;
  /** What the user may do with it. With `none` its value is not shown either. */
  readonly access: AccessLevel;
}

export const unrestricted: Settings = { editable: true, visible: true, required: true, access: 'full' };

/** Most fields are optional and otherwise as their parent, and can share one object. */
const optional: Settings = { editable: true, visible: true, required: false, access: 'full' };

/** Gives the settings in force: the stricter of a member's own and its parent's. */
export function inherit(parent: Settings, own: MemberOptions): Settings {
  const access = parent.access === 'full' || own.access === 'none' ? (own.access ?? 'full') : parent.access;
  const editable = parent.editable && own.editable !== false && !own[internal.computed] && access === 'full';
  const visible = parent.visible && own.visible !== false && access !== 'none';
  const required = parent.required && own.required !== false && !own[internal.computed];
  if (editable && visible) return required ? unrestricted : optional;
  return { editable, visible, required, access };
}
