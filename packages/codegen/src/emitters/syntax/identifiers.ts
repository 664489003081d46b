import { DistinctNames, pascalCase } from '../../model/names.js';

/** What a module cannot declare as both a value and a type. */
export const reservedWords: readonly string[] = `
  abstract any arguments as asserts await bigint boolean break case catch class const continue debugger declare default
  delete do else enum eval export exports extends false finally for function globalThis if implements import in infer
  instanceof interface intrinsic keyof let never new null number object package private protected public readonly
  require return static string super switch symbol this throw true try type typeof undefined unique unknown var void
  while with yield Infinity NaN __proto__`
  .trim()
  .split(/\s+/);

function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);
}

function toIdentifier(name: string): string {
  const joined = pascalCase(name) || 'Unnamed';
  return isIdentifier(joined) ? joined : `_${joined}`;
}

/** Gives each name an identifier of its own. One that is legal stays as it is, unless an earlier one is the same. */
export function distinctIdentifiers(names: readonly string[]): string[] {
  const taken = new DistinctNames();
  const kept = names.map((name) => (isIdentifier(name) && !taken.has(name) ? taken.claim(name) : undefined));
  return names.map((name, index) => kept[index] ?? taken.claim(isIdentifier(name) ? name : toIdentifier(name)));
}
