// Follows the guides word for word, outside the checkout: from tarballs, and from a git URL.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { backends } from '../interop/backends.js';
import { Clerk } from '../interop/clerk.js';
import { startBackend } from '../interop/start.js';
import { launchOptions } from '../test/chromium.js';
import { blocksOf, root } from '../test/manual.js';
import { addBook, addHardback, open } from './installs/forms.js';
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
  await project.run('cp -a . ../with-mocks && cp -a . ../with-back-end');
  await Promise.all([
    followGettingStarted(project, 'tarballs'),
    followMocks(projectIn('with-mocks')).then(() => followBackEnd(projectIn('with-back-end'))),
  ]);
}

async function fromGit(clone: Project): Promise<void> {
  const project = projectIn('from-git');
  const blocks = step('Install from a git URL');
  await project.follow(
    blocks.map((block) => ({ ...block, code: block.code.replace('/path/to/mortise', clone.folder) })),
  );
  report('git URL: installed');
  await followGettingStarted(project, 'git URL');
}

async function followGettingStarted(project: Project, route: string): Promise<void> {
  await project.follow(step('3. Preview'));
  await open(browser, project.address, addBook);
  await project.follow([...step('4. Generate'), ...step('5. Add a page')]);
  await open(browser, project.address, addBook);
  await project.follow(step('6. Add a rule'));
  await open(browser, await project.serve('npx vite preview'), addHardback);
  report(`${route}: a book is saved in the preview, in the project, and in its build`);

  await project.run('rm mortise.config.json && rm -r src && mkdir src');
  await project.follow(step('Start from another kind of model'));
  project.write('src/call.ts', callAgainstMocks);
  for (const compiler of ['node_modules/.bin/tsc', '../typescript-5/node_modules/.bin/tsc']) {
    // Without skipLibCheck, the compiler checks the declarations that the packages ship too.
    await project.run(`${compiler} --skipLibCheck false --noEmit false --rootDir src --outDir out`);
    await project.run(`${compiler} --module preserve --moduleResolution bundler`);
  }
  await project.run('node out/call.js');
  report(`${route}: compiles with TypeScript 5 and 7, NodeNext and bundler, and calls a mock in Node`);
}

async function followMocks(project: Project): Promise<void> {
  await project.follow(blocksOf('docs/guides/testing-with-mocks.md'));
  report('tarballs: the tests of the guide to mocks pass');

  await project.run(`
    rm -r node_modules/@mortise/preview
    if npx mortise preview model 2> said; then exit 1; fi
    grep 'needs the package @mortise/preview' said`);
  report('tarballs: without its package, the preview says what to install');
}

async function followBackEnd(project: Project): Promise<void> {
  const origin = await startBackend(backends.FastAPI, join(scratch, 'back-end'), shell);
  for (const block of blocksOf('docs/guides/your-back-end.md')) {
    const { address } = project;
    await project.follow([{ ...block, code: block.code.replaceAll('http://localhost:8000', origin) }]);
    if (project.address === address) continue;
    await open(browser, project.address, async (page) => {
      const clerk = new Clerk(page);
      await clerk.signIn('pw');
      await clerk.open('Book 007');
      await clerk.field(/^Notes/).fill(`Saved from ${project.address}`);
      await clerk.save();
    });
  }
  report('tarballs: a book is saved on a real server, in the preview and in the project');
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
