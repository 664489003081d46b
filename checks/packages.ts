// Checks each tarball in tarballs/ as it would be published: its files, its manifest (publint) and its types (attw).
import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';

const root = join(import.meta.dirname, '..');
const run = promisify(execFile);

async function faultsOfFiles(name: string, tarball: string): Promise<string[]> {
  const { stdout } = await run('tar', ['-tzf', tarball]);
  const files: string[] = stdout.match(/(?<=^package\/).+/gm) ?? [];
  const isTest = (file: string): boolean => /(^|\/)test\/|\.test(-d)?\./.test(file);
  const isStale = (file: string): boolean => {
    const [, module] = /^dist\/(.+)\.(?:js|d\.ts)$/.exec(file) ?? [];
    return module ? !existsSync(join(root, 'packages', name, 'src', `${module}.ts`)) : file.endsWith('.tsbuildinfo');
  };
  return [
    ...['README.md', 'LICENSE'].filter((file) => !files.includes(file)).map((file) => `${file} is missing.`),
    ...files.filter(isTest).map((file) => `${file} is a test.`),
    ...files.filter(isStale).map((file) => `${file} is built from no source file.`),
  ];
}

async function faultsOfManifest(tarball: string): Promise<string[]> {
  const { messages, pkg } = await publint({
    pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
    level: 'warning',
  });
  return messages.map((message) => formatMessage(message, pkg) ?? message.code);
}

async function faultsOfTypes(tarball: string): Promise<string[]> {
  try {
    await run(join(root, 'node_modules/.bin/attw'), [tarball, '--profile', 'esm-only', '--format', 'ascii']);
    return [];
  } catch (error) {
    const { stdout, message } = error as Error & { stdout?: string };
    return [stdout || message];
  }
}

await Promise.all(
  readdirSync(join(root, 'packages')).map(async (name) => {
    const { version } = JSON.parse(readFileSync(join(root, 'packages', name, 'package.json'), 'utf8'));
    const tarball = join(root, 'tarballs', `mortise-${name}-${version}.tgz`);
    const found = await Promise.all([faultsOfFiles(name, tarball), faultsOfManifest(tarball), faultsOfTypes(tarball)]);
    const faults = found.flat();
    console.log(faults.length === 0 ? `@mortise/${name}: ok` : [`@mortise/${name}:`, ...faults].join('\n  '));
    if (faults.length > 0) process.exitCode = 1;
  }),
);
