// Follows docs/getting-started.md word for word, outside the checkout: from tarballs, and from a git URL.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { launchOptions } from '../test/chromium.js';
import { root } from '../test/manual.js';
import { open, saveBook, saveContact, saveSupplier } from './installs/forms.js';
import { Project, step } from './installs/project.js';
import { Shell } from './installs/shell.js';

const callAgainstMocks = `
import { createClient } from '@mortise/contracts';
import { mockApi } from '@mortise/server/msw';
import { setupServer } from 'msw/node';
import { IContactService } from './sdk/index.js';

const baseUrl = 'http://localhost/api';
const mock = mockApi([IContactService], { baseUrl });
mock.override(IContactService.operations.read, ({ contactId }) => ({ name: 'Contact ' + contactId }));
const server = setupServer(...mock.handlers);
server.listen({ onUnhandledRequest: 'error' });

const contacts = createClient({ baseUrl }).service(IContactService);
const { data } = await contacts.read({ contactId: 7 });
server.close();
if (data.name !== 'Contact 7') throw new Error('The mock answered ' + JSON.stringify(data));

// @ts-expect-error Types that had decayed to any would let this pass.
export const wrong = () => contacts.read({ contactId: 'seven' });
`;

const browser = await chromium.launch({ ...(await launchOptions()), handleSIGINT: false, handleSIGTERM: false });
const scratch = mkdtempSync(join(tmpdir(), 'mortise-installs-'));
const shell = new Shell();
const projectIn = (name: string): Project => new Project(join(scratch, name), shell);

function report(text: string): void {
  console.log(`${process.uptime().toFixed().padStart(4)} s  ${text}`);
}

/** A repository of the files as they are now, so that neither uncommitted work nor the state of HEAD matters. */
async function cloneCheckout(): Promise<Project> {
  const clone = projectIn('mortise');
  const listed = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: root });
  const files = listed.toString().match(/[^\0]+/g) ?? [];
  for (const file of files) if (existsSync(join(root, file))) cpSync(join(root, file), join(clone.folder, file));
  await clone.run(`
    git init --quiet
    git add --all
    git -c user.name=check -c user.email=check@example.com -c commit.gpgsign=false commit --quiet --message=Check`);
  return clone;
}

async function fromTarballs(clone: Project): Promise<void> {
  await clone.follow(step('1. Pack'));
  const project = projectIn('from-tarballs');
  await project.follow(step('2. Install'));
  report('tarballs: packed and installed');
  await project.run('cp -a . ../from-openapi');
  await Promise.all([followStarter(project, 'tarballs'), followOpenApi(projectIn('from-openapi'))]);
}

async function fromGit(clone: Project): Promise<void> {
  const project = projectIn('from-git');
  const blocks = step('Install from a git URL');
  await project.follow(
    blocks.map((block) => ({ ...block, code: block.code.replace('/path/to/mortise', clone.folder) })),
  );
  report('git URL: installed');
  await followStarter(project, 'git URL');
}

async function followStarter(project: Project, route: string): Promise<void> {
  await project.follow(['3. Generate', '4. Add a page', '5. Show the form'].flatMap(step));
  await open(browser, project.address, saveContact);
  await project.follow(step('6. Add a rule'));
  await open(browser, await project.serve('npx vite preview'), saveSupplier);
  report(`${route}: the starter's form saves, as served and as built`);

  project.write('src/call.ts', callAgainstMocks);
  for (const compiler of ['node_modules/.bin/tsc', '../typescript-5/node_modules/.bin/tsc']) {
    // Without skipLibCheck, the compiler checks the declarations that the packages ship too.
    await project.run(`${compiler} --skipLibCheck false --noEmit false --rootDir src --outDir out`);
    await project.run(`${compiler} --module preserve --moduleResolution bundler`);
  }
  await project.run('node out/call.js');
  report(`${route}: compiles with TypeScript 5 and 7, NodeNext and bundler, and calls a mock in Node`);
}

async function followOpenApi(project: Project): Promise<void> {
  const serving = step('5. Show the form').filter(({ file }) => file !== 'src/main.ts');
  await project.follow([...step('Start from OpenAPI'), ...step('4. Add a page'), ...serving]);
  await open(browser, project.address, saveBook);
  await project.run('npx tsc');
  report('tarballs: the form of an OpenAPI document saves');
}

async function cleanUp(): Promise<void> {
  await Promise.all([shell.dispose(), browser.close()]);
  rmSync(scratch, { recursive: true, force: true });
}

for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => cleanUp().finally(() => process.exit(1)));
try {
  const [clone] = await Promise.all([
    cloneCheckout(),
    projectIn('typescript-5').run('npm install --prefix . typescript@5'),
  ]);
  await Promise.all([fromTarballs(clone), fromGit(clone)]);
} finally {
  await cleanUp();
}
