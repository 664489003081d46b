import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, posix } from 'node:path';
import { afterAll } from 'vitest';
import { type Diagnostic, Diagnostics } from '../src/diagnostics/diagnostics.js';
import { formatDiagnostic } from '../src/diagnostics/format-diagnostic.js';
import { emit } from '../src/emitters/emit.js';
import type { EmitSettings } from '../src/emitters/settings.js';
import { emptyModel, type Model } from '../src/model/model.js';
import type { Reader, ReadSettings } from '../src/readers/reader.js';

const modules = join(import.meta.dirname, '../../../node_modules');

/** Set TSC to the path of another compiler to try the output with it. */
const compiler = process.env.TSC ?? join(modules, '.bin/tsc');

const folders: string[] = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** Reads a model from texts by their paths. */
export function readModel(
  reader: Reader,
  texts: Record<string, string>,
  settings: ReadSettings = {},
): { model: Model; diagnostics: Diagnostic[] } {
  const files = Object.entries(texts).map(([path, text]) => ({ path, text }));
  const diagnostics = new Diagnostics();
  const model = reader.read(
    files.filter((file) => reader.recognises(file)),
    {
      diagnostics,
      settings,
      open: (path, from) => files.find((file) => file.path === posix.join(posix.dirname(from.path), path)),
    },
  );
  return { model, diagnostics: diagnostics.all };
}

/** An SDK in the folder `sdk` of a scratch application, which is removed after the file's tests. */
export class TestSdk {
  /** The text of each file, by its path in the SDK. */
  readonly files: Record<string, string>;
  #folder: string | undefined;

  constructor(model: Partial<Model>, settings: EmitSettings = {}) {
    const diagnostics = new Diagnostics();
    const files = emit({ ...emptyModel(), ...model }, settings, diagnostics);
    refuseErrors(diagnostics.all);
    this.files = Object.fromEntries(files.map(({ path, text }) => [path, text]));
  }

  /** Reads a model, which must have no errors, and emits it. */
  static from(reader: Reader, texts: Record<string, string>, settings: EmitSettings & ReadSettings = {}): TestSdk {
    const { model, diagnostics } = readModel(reader, texts, settings);
    refuseErrors(diagnostics);
    return new TestSdk(model, settings);
  }

  /** The application's folder. */
  get folder(): string {
    if (!this.#folder) {
      this.#folder = realpathSync(mkdtempSync(join(tmpdir(), 'mortise-test-')));
      folders.push(this.#folder);
      symlinkSync(modules, join(this.#folder, 'node_modules'), 'junction');
      this.write('package.json', '{ "type": "module" }');
      for (const [path, text] of Object.entries(this.files)) this.write(`sdk/${path}`, text);
    }
    return this.#folder;
  }

  /** Writes a file of the application. */
  write(path: string, text: string): void {
    const file = join(this.folder, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }

  /**
   * Type-checks the SDK against the built packages, with a program that may import `./sdk/index.js`.
   * Gives the compiler's complaints, so an empty text means that it compiles.
   */
  compile(program = 'export {};', resolution: 'NodeNext' | 'bundler' = 'NodeNext'): string {
    const compilerOptions = {
      strict: true,
      noUnusedLocals: true,
      noImplicitOverride: true,
      verbatimModuleSyntax: true,
      target: 'ES2022',
      module: resolution === 'bundler' ? 'ESNext' : 'NodeNext',
      moduleResolution: resolution,
      lib: ['ES2023', 'DOM', 'DOM.Iterable'],
      types: [],
      skipLibCheck: true,
      declaration: true,
      noEmit: true,
    };
    this.write('program.ts', program);
    this.write('tsconfig.json', JSON.stringify({ compilerOptions, include: ['sdk', 'program.ts'] }));
    const { stdout, stderr, error } = spawnSync(compiler, ['--pretty', 'false'], {
      cwd: this.folder,
      encoding: 'utf8',
    });
    if (error) throw error;
    return stdout + stderr;
  }

  /** Imports a file of the SDK. It shares its `@mortise` packages with the test. */
  // biome-ignore lint/suspicious/noExplicitAny: the exports depend on the model
  load(path = 'index.ts'): Promise<any> {
    return import(/* @vite-ignore */ join(this.folder, 'sdk', path));
  }
}

function refuseErrors(diagnostics: readonly Diagnostic[]): void {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new Error(errors.map(formatDiagnostic).join('\n'));
}
