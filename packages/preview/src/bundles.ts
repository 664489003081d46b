import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type BuildOptions, build } from 'esbuild';
import type { PageSettings } from './page/application.js';

const here = fileURLToPath(new URL('.', import.meta.url));

/** What generated code imports. An SDK may lie anywhere, so these are taken from beside this package. */
const sdkImports = ['@mortise/contracts', '@mortise/cache-loaders', '@mortise/data-objects', 'zod'];

/** The script of the page: the views of the SDKs, and the application that shows them. */
export function bundlePage(folders: readonly string[], settings: PageSettings): Promise<string> {
  // Naming the members lets the bundler leave out whatever no view needs.
  const sdks = folders.map((_folder, at) => `{ views: sdk${at}.views, signInFlow: sdk${at}.signInFlow }`);
  const code = `import { showApplication } from './page/application.js';
    showApplication([${sdks}], ${JSON.stringify(settings)});`;
  return bundle(folders, code, { platform: 'browser' });
}

/** A module that serves mocks of the SDKs' services when a thread runs it. */
export function bundleMocks(folders: readonly string[]): Promise<string> {
  const code = `import { serveMocks } from './mocks/serve-mocks.js';
    serveMocks([${folders.map((_folder, at) => `sdk${at}`)}]);`;
  return bundle(folders, code, { platform: 'node', format: 'cjs' });
}

async function bundle(folders: readonly string[], code: string, options: BuildOptions): Promise<string> {
  const imports = folders.map(
    (folder, at) => `import * as sdk${at} from ${JSON.stringify(join(resolve(folder), 'index.ts'))};`,
  );
  const { outputFiles = [] } = await build({
    stdin: { contents: [...imports, code].join('\n'), resolveDir: here },
    absWorkingDir: here,
    alias: Object.fromEntries(sdkImports.map((name) => [name, name])),
    // A tsconfig.json that happens to lie above an SDK has nothing to do with it.
    tsconfigRaw: {},
    bundle: true,
    format: 'esm',
    target: 'es2022',
    // A form's name comes from its class, which the bundler would rename where two SDKs have the same one.
    keepNames: folders.length > 1,
    write: false,
    logLevel: 'silent',
    ...options,
  });
  return outputFiles.map(({ text }) => text).join('');
}
