import type { EmitSettings } from '../emitters/settings.js';
import type { ReadSettings } from '../readers/reader.js';
import type { Adjustments } from '../settings/adjustments.js';
import type { Selection } from '../transforms/selection.js';

/** One model and the SDK to make of it: an entry of `models` in `mortise.config.json`. */
export interface ModelOptions extends ReadSettings, EmitSettings, Selection, Adjustments {
  /** The model's file or folder, or several of them. */
  readonly model: string | readonly string[];
  /** The folder that the SDK is written to. */
  readonly out: string;
  /** The encoding of files that neither state one nor are UTF-8, such as `windows-1252`. */
  readonly encoding?: string;
}
