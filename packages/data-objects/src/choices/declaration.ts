import { Property } from '../properties/property.js';
import type { ChoiceOptions, DeclaredChoice } from './choice-options.js';
import type { ChoiceProperty } from './choice-property.js';

/** Ties a choice to the lookup, parameters and cascades that its options name, as custom code would. */
export function applyDeclaration(
  choice: Property & Pick<ChoiceProperty, 'loadChoices' | 'cascade'>,
  options: Pick<ChoiceOptions, 'parameters' | 'cascade' | 'search'> & DeclaredChoice,
): void {
  const { lookup, parameters, cascade = {}, search } = options;
  if (lookup && (parameters || lookup.required.every((name) => name === search?.text))) {
    const sources = Object.entries(parameters ?? {}).map(([name, source]) => [
      name,
      typeof source === 'string' ? propertyAt(choice, source) : source.value,
    ]);
    choice.loadChoices(lookup, Object.fromEntries(sources));
  }
  for (const [attribute, rule = ''] of Object.entries(cascade)) {
    const { parent, ...rest } = typeof rule === 'string' ? { parent: rule } : rule;
    choice.cascade(attribute, propertyAt(choice, parent) ?? (() => null), rest);
  }
}

/** A wrong path is reported and not thrown, since a child's class may also be used without its parent. */
function propertyAt(choice: Property, path: string): Property | undefined {
  for (let owner = choice.parent; owner; owner = owner.parent) {
    const member = owner.memberAt(path);
    if (member instanceof Property && member !== choice) return member;
  }
  choice.context.onError(
    new Error(`"${choice.path}" follows "${path}", which is no property of its object or above it.`),
  );
  return undefined;
}
