import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Diagnostics } from '../diagnostics/diagnostics.js';
import type { SourceFile } from '../diagnostics/source.js';
import { candidatePaths } from './candidate-paths.js';
import { decode, EncodingError } from './decode.js';
import { reasonOf } from './file-error.js';
import { isAddress, shownPath } from './paths.js';

const megabyte = 1024 * 1024;

/** The limits of a model on disk. The largest public API descriptions are a fraction of them. */
export const sourceLimits = { fileBytes: 128 * megabyte, files: 50_000 } as const;

/** Reads the files of one model from disk, each of them once. */
export class Sources {
  readonly #diagnostics: Diagnostics;
  readonly #encoding: string | undefined;
  readonly #byPath = new Map<string, SourceFile | undefined>();
  readonly #encodingFaults = new Map<SourceFile, EncodingError>();

  /** @param encoding The encoding of files that neither state one nor are UTF-8. */
  constructor(diagnostics: Diagnostics, encoding?: string) {
    this.#diagnostics = diagnostics;
    this.#encoding = encoding;
  }

  /** The absolute path of every file that was asked for, found or not. */
  get paths(): string[] {
    return [...this.#byPath.keys()];
  }

  /** The file at a path, or those in and below a folder that might be part of a model. */
  candidates(path: string): SourceFile[] {
    if (isAddress(path)) {
      this.#diagnostics.error(`'${path}' is an address, and nothing is fetched`, undefined, 'download the model first');
      return [];
    }
    const paths: string[] = [];
    try {
      for (const found of candidatePaths(path)) if (paths.push(found) > sourceLimits.files) break;
    } catch (error) {
      this.#reportUnreadable((error as NodeJS.ErrnoException).path ?? path, reasonOf(error));
    }
    if (paths.length <= sourceLimits.files) return paths.flatMap((found) => this.#read(found) ?? []);
    this.#reportUnreadable(path, `it holds more than ${sourceLimits.files} files`, "name the model's own folder");
    return [];
  }

  /** Reports a candidate that could be decoded only approximately. That matters once it proves to be needed. */
  checkEncoding(file: SourceFile): boolean {
    const fault = this.#encodingFaults.get(file);
    if (!fault) return true;
    this.#diagnostics.error(fault.message, { file, offset: Math.max(0, file.text.indexOf('\uFFFD')) }, fault.hint);
    return false;
  }

  /** A file that must be there. */
  file(path: string): SourceFile | undefined {
    const file = this.#read(path);
    return file && this.checkEncoding(file) ? file : undefined;
  }

  /** The file that another refers to. Its absence is for the caller to report, at the reference. */
  open(path: string, from: SourceFile): SourceFile | undefined {
    const target = resolve(dirname(from.path), path);
    if (isFile(target)) return this.file(target);
    this.#byPath.set(target, undefined);
    return undefined;
  }

  #read(path: string): SourceFile | undefined {
    const key = resolve(path);
    if (!this.#byPath.has(key)) {
      const bytes = this.#bytesOf(path);
      this.#byPath.set(key, bytes && this.#decode(shownPath(path), bytes));
    }
    return this.#byPath.get(key);
  }

  #bytesOf(path: string): Buffer | undefined {
    try {
      const stats = statSync(path);
      if (stats.isFile() && stats.size <= sourceLimits.fileBytes) return readFileSync(path);
      if (!stats.isFile()) this.#reportUnreadable(path, 'it is not an ordinary file');
      else this.#reportUnreadable(path, `it is larger than ${sourceLimits.fileBytes / megabyte} MB`, 'split it');
    } catch (error) {
      this.#reportUnreadable(path, reasonOf(error));
    }
    return undefined;
  }

  #decode(path: string, bytes: Buffer): SourceFile {
    try {
      return { path, text: decode(bytes, this.#encoding) };
    } catch (error) {
      if (!(error instanceof EncodingError)) throw error;
      const file = { path, text: error.approximateText };
      this.#encodingFaults.set(file, error);
      return file;
    }
  }

  #reportUnreadable(path: string, reason: string, hint = 'check the path'): void {
    this.#diagnostics.error(`cannot read '${shownPath(path)}': ${reason}`, undefined, hint);
  }
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
