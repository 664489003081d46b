import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const root = join(import.meta.dirname, '..');

/** A fenced block of a page. */
export interface Block {
  readonly language: string;
  readonly code: string;
  /** The file that it stands for, named by a comment on its first line or by a `title` on its fence. */
  readonly file: string | undefined;
}

/** Every written page of the manual, by its path from the root. Those in `docs/api` are generated. */
export function pages(): string[] {
  const readmes = ['packages', 'apps'].flatMap((group) =>
    readdirSync(join(root, group)).map((name) => `${group}/${name}/README.md`),
  );
  const topics = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => file.endsWith('.md') && !file.startsWith('api/'));
  return ['README.md', ...topics.map((file) => `docs/${file}`), ...readmes];
}

export function textOf(page: string): string {
  return readFileSync(join(root, page), 'utf8');
}

export function blocksOf(page: string): Block[] {
  return [...textOf(page).matchAll(/^```(\w*)(?: title="(.+?)")?\n(.*?)^```$/gms)].map(
    ([, language = '', title, code = '']) => {
      const named = /^(?:\/\/|#|<!--) ([\w./-]+\.\w+)(?::.*| -->)?\n/.exec(code)?.[1];
      return { language, code, file: title ?? named };
    },
  );
}
