import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const packages = join(import.meta.dirname, '../packages');

/** One import path of a package. */
export interface Entry {
  readonly folder: string;
  /** Its name as a file's name: `server.msw`. */
  readonly record: string;
  readonly declarations: string;
}

/** The import paths of all packages. Those of single elements are left out, since the main one exports all that they do. */
export function entryPoints(): Entry[] {
  return readdirSync(packages).flatMap((name) => {
    const folder = join(packages, name);
    const manifest: { exports: Record<string, { types?: string }> } = JSON.parse(
      readFileSync(join(folder, 'package.json'), 'utf8'),
    );
    return Object.entries(manifest.exports).flatMap(([path, { types }]) => {
      if (!types || path.includes('*') || path.startsWith('./mt-')) return [];
      return { folder, record: name + path.slice(1).replaceAll('/', '.'), declarations: join(folder, types) };
    });
  });
}
