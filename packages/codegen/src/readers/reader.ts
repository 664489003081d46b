import type { Diagnostics } from '../diagnostics/diagnostics.js';
import type { SourceFile } from '../diagnostics/source.js';
import type { Model } from '../model/model.js';
import type { Adjustments } from '../settings/adjustments.js';

/** The settings that a format leaves open. */
export interface ReadSettings extends Adjustments {
  /** How a `.xom` model's criteria travel, where a structure does not show it. */
  readonly criteria?: 'flat' | 'operators';
}

/** What a reader works with. */
export interface ReadContext {
  readonly diagnostics: Diagnostics;
  readonly settings: ReadSettings;
  /** Opens a local file that another refers to by a relative path; undefined if there is none to be read. */
  open(path: string, from: SourceFile): SourceFile | undefined;
}

/** Knows one format of models, and no TypeScript. */
export interface Reader {
  /** The format's name, for people. */
  readonly format: string;
  /** Tells cheaply whether a file is part of a model in this format, even a malformed one. */
  recognises(file: SourceFile): boolean;
  /** Reads the files that it recognised. Faults go to the diagnostics, never into an exception. */
  read(files: readonly SourceFile[], context: ReadContext): Model;
}
