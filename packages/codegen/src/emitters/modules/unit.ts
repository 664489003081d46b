import type { Layout } from '../settings.js';
import type { Export } from './exports.js';
import type { Scope } from './scope.js';

/** A declaration that is written, but not yet in a file. */
export interface Unit {
  readonly export: Export;
  readonly area: Exclude<keyof Layout, 'customized'>;
  readonly module?: string;
  /** The declaration whose file it shares. */
  readonly host?: Export;
  /** It is a subclass that is written once. */
  readonly once?: boolean;
  readonly text: string;
  readonly scope: Scope;
}
