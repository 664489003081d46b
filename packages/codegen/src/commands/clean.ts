import { Diagnostics } from '../diagnostics/diagnostics.js';
import { type Outcome, updateFolders } from './outcome.js';

/** Removes the generated files from output folders, and leaves customised subclasses and all other files. */
export async function clean(folders: string | readonly string[]): Promise<Outcome> {
  const outputs = [folders].flat().map((folder) => ({ folder, files: [] }));
  return updateFolders(outputs, new Diagnostics());
}
