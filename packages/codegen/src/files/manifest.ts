import { generatedMark } from '../emitters/settings.js';

/** The file in which an output folder lists what was written there. Only what it lists is ever removed. */
export const manifestName = '.mortise-files';

/** What was written to an output folder, as paths relative to it. */
export interface Manifest {
  readonly generated: readonly string[];
  /** The files that were written once, and are the user's. */
  readonly customized: readonly string[];
}

/** One line a file, so that two branches that add files merge without a conflict. */
export function formatManifest({ generated, customized }: Manifest): string {
  const lines = (kind: string, paths: readonly string[]): string[] => paths.toSorted().map((path) => `${kind} ${path}`);
  return [`# ${generatedMark}`, ...lines('generated', generated), ...lines('customized', customized), ''].join('\n');
}

/** Reads what it can. The file is as open to edits as any other, so a path that leaves the folder is dropped. */
export function parseManifest(text: string): Manifest {
  const lines = text.split('\n');
  const paths = (kind: string): string[] =>
    lines.filter((line) => line.startsWith(`${kind} `)).map((line) => line.slice(kind.length + 1));
  return { generated: paths('generated').filter(staysInside), customized: paths('customized').filter(staysInside) };
}

/** Whether a relative path with forward slashes names something inside its folder, on every system. */
export function staysInside(path: string): boolean {
  return path.split('/').every((step) => !/^\.{0,2}$|[\\:\0]/.test(step));
}
