import type { Lookup, LookupIdTypes, LookupItem } from '@mortise/cache-loaders';
import { defineProperty, type PropertyDefinition, type ValueOf } from '../properties/definition.js';
import type { ChoiceOptions, DeclaredChoice } from './choice-options.js';
import { ChoiceProperty } from './choice-property.js';
import type { RemoteSearch } from './remote-search.js';

type ChoiceDefinition<Item extends LookupItem, Multiple extends boolean> = PropertyDefinition<
  ChoiceProperty<ValueOf<Item['id'], Multiple>, Item>
>;

/**
 * Declares a field that holds the id of an item of a lookup. A contextual lookup loads once it has its `parameters`,
 * from the options or from `loadChoices`.
 *
 * @example
 * dataObject({ make: choice(Makes), model: choice(Models, { parameters: { makeId: 'make' } }) });
 */
export function choice<
  Item extends LookupItem,
  Parameters extends object,
  Multiple extends boolean = false,
  Searched extends keyof Parameters & string = never,
>(
  lookup: Lookup<Item, Parameters>,
  options?: Omit<ChoiceOptions<NoInfer<Item>, Multiple, NoInfer<Omit<Parameters, Searched>>>, 'search'> & {
    readonly search?: RemoteSearch<Searched>;
  },
): ChoiceDefinition<Item, Multiple>;
/** Declares a field that holds an id of the given type, a string by default. Its items come from `loadChoices`. */
export function choice<Id extends keyof LookupIdTypes = 'string', Multiple extends boolean = false>(
  options?: Omit<ChoiceOptions<LookupItem<LookupIdTypes[NoInfer<Id>]>, Multiple>, 'parameters'> & { readonly id?: Id },
): ChoiceDefinition<LookupItem<LookupIdTypes[Id]>, Multiple>;
export function choice(first: object = {}, second?: object): PropertyDefinition<ChoiceProperty> {
  const options: ChoiceOptions & DeclaredChoice = 'load' in first ? { ...second, lookup: first as Lookup } : first;
  return defineProperty(ChoiceProperty, options);
}
