import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Block, blocksOf, textOf } from '../../test/manual.js';
import type { Shell } from './shell.js';

/** The blocks under one heading of a guide. */
export function step(heading: string, guide = 'docs/getting-started.md'): Block[] {
  const sections = textOf(guide).split(/^## /m);
  const index = sections.findIndex((section) => section.startsWith(`${heading}\n`));
  if (index < 0) throw new Error(`${guide} has no heading "${heading}". Give the install check its new name.`);
  const blocksBefore = (end: number): number => (sections.slice(0, end).join('').match(/^```/gm)?.length ?? 0) / 2;
  return blocksOf(guide).slice(blocksBefore(index), blocksBefore(index + 1));
}

/** A folder in which a reader follows a guide. */
export class Project {
  readonly folder: string;
  readonly #shell: Shell;
  /** The address of the preview or the development server that a step has last started. */
  address = '';

  constructor(folder: string, shell: Shell) {
    this.folder = folder;
    this.#shell = shell;
    mkdirSync(folder, { recursive: true });
  }

  /** Saves each block that names a file, and runs each block of commands. */
  async follow(blocks: readonly Block[]): Promise<void> {
    for (const { language, code, file } of blocks) {
      if (file) this.write(file, code);
      else if (language !== 'sh') throw new Error(`This block names no file:\n${code}`);
      else if (/^npx (?:vite|mortise preview .*)$/.test(code.trim())) this.address = await this.serve(code);
      else await this.run(code);
    }
  }

  write(file: string, text: string): void {
    mkdirSync(dirname(join(this.folder, file)), { recursive: true });
    writeFileSync(join(this.folder, file), text);
  }

  run(command: string): Promise<void> {
    return this.#shell.run(this.folder, command);
  }

  serve(command: string): Promise<string> {
    return this.#shell.serve(this.folder, command);
  }
}
