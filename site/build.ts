// pnpm manual: generates the reference into docs/api, and builds the whole manual as a static site in site/dist.
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'vitepress';
import { pages, root, textOf } from '../test/manual.js';
import { elementsPage } from './reference/elements.js';
import { writeExportPages } from './reference/exports.js';
import { settingsPage } from './reference/settings.js';

const generated = join(root, 'docs/api');
const staged = join(import.meta.dirname, 'pages');

for (const folder of [generated, staged]) rmSync(folder, { recursive: true, force: true });
const exportPages = await writeExportPages(generated);
writeFileSync(join(generated, 'elements.md'), elementsPage());
writeFileSync(join(generated, 'settings.md'), settingsPage());

// The site is built from a copy, in which a link to a file that is no page, such as source code, is plain text.
const all = [...pages(), ...[...exportPages, 'elements.md', 'settings.md'].map((file) => `docs/api/${file}`)];
const stagedName = (page: string): string => page.replace(/README\.md$/, 'index.md');
for (const page of all) {
  const text = textOf(page).replace(
    /(?<!!)\[([^\]\n]+)\]\((?!https?:|#)([^)#\s]+)(#[^)\s]*)?\)/g,
    (link, label, path, hash = '') => {
      const target = join(dirname(page), path).replaceAll('\\', '/');
      if (all.includes(target)) return `[${label}](${stagedName(path)}${hash})`;
      return existsSync(join(root, target)) ? label : link;
    },
  );
  mkdirSync(dirname(join(staged, page)), { recursive: true });
  writeFileSync(join(staged, stagedName(page)), text);
}
cpSync(join(root, 'docs/images'), join(staged, 'docs/images'), { recursive: true });

await build(import.meta.dirname);
console.log('The reference is in docs/api, and the site in site/dist.');
