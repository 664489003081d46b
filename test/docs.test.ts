import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { blocksOf, pages, root, textOf } from './manual.js';

const scratch = mkdtempSync(join(tmpdir(), 'mortise-docs-'));
afterAll(() => rmSync(scratch, { recursive: true }));

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

function run(cwd, script, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(root, script), ...args], {
    cwd,
    encoding: 'utf8',
  });
  expect(status, `${cwd}\n${stdout}${stderr}`).toBe(0);
}

const isCode = (language) => language === 'ts' || language === 'tsx';

/** Lays a page out as a project: its named blocks under their names, and the SDK of its model beside them. */
function layOut(page) {
  const folder = join(scratch, page.replace(/\.md$/, ''));
  const blocks = blocksOf(page);
  const save = (wanted) => {
    for (const [index, { language, code, file }] of blocks.entries()) {
      if (wanted(language) && (file || isCode(language)))
        write(join(folder, file ?? `sample-${index}.${language}`), code);
    }
  };
  const command = 'packages/codegen/bin/cli.js';
  save((language) => !isCode(language));
  if (page === 'README.md') cpSync(join(root, 'apps/demo/model/sales'), join(folder, 'model'), { recursive: true });
  if (existsSync(join(folder, 'mortise.config.json'))) run(folder, command, 'generate');
  else if (existsSync(join(folder, 'model'))) run(folder, command, 'generate', 'model', '--out', 'sdk');
  save(isCode);
}

test('every model in the manual generates, and every sample compiles', { timeout: 300_000 }, () => {
  symlinkSync(join(root, 'node_modules'), join(scratch, 'node_modules'), 'junction');
  write(join(scratch, 'package.json'), '{ "type": "module" }');
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: 'ES2022',
    module: 'NodeNext',
    moduleDetection: 'force',
    lib: ['ES2023', 'DOM', 'DOM.Iterable'],
    jsx: 'react-jsx',
    noUncheckedSideEffectImports: false,
    experimentalDecorators: true,
    types: ['node'],
    skipLibCheck: true,
  };
  write(join(scratch, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  // These begin with an install or a running server, so the install check and the interop suite follow them instead.
  const followed = ['docs/getting-started.md', 'docs/guides/your-back-end.md'];
  for (const page of pages()) if (!followed.includes(page)) layOut(page);
  run(scratch, 'node_modules/typescript/bin/tsc', '-p', '.');
});

test.each(pages())('every link in %s leads somewhere', (page) => {
  const prose = textOf(page)
    .replace(/^```.*?^```$/gms, '')
    .replace(/`[^`\n]*`/g, '');
  const broken = [...prose.matchAll(/\]\((?!https?:)(.+?)\)/g)].filter(([, link]) => {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(join(root, target))) return true;
    const slug = (heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .trim()
        .replaceAll(' ', '-');
    return (
      anchor &&
      !textOf(target)
        .match(/^#+ .+/gm)
        .map(slug)
        .includes(anchor)
    );
  });
  expect(broken.map(([, link]) => link)).toEqual([]);
});

test('the README lists every page of the manual', () => {
  const topics = pages().filter((page) => page.startsWith('docs/'));
  expect(topics.filter((page) => !textOf('README.md').includes(`(${page})`))).toEqual([]);
});

test.each(pages().filter((page) => page.startsWith('packages/')))('%s links to nothing outside its tarball', (page) => {
  expect(textOf(page).match(/\]\(\.\.\/.*?\)/g)).toBeNull();
});
