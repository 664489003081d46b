import type { Code } from '../syntax/code.js';

/** Declares the subclass that is written once, and is then the user's own. */
export function declareSubclass(name: string, base: string): Code {
  return `/** Your own rules for {@link ${base}}. Mortise wrote this file once, and leaves it alone. */
export class ${name} extends ${base} {
  protected override onInitialized(): void {
    // Every member exists by now: add formulas, validators and loaders here.
  }
}`;
}
