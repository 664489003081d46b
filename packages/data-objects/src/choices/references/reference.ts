import type { LookupIdTypes, LookupItem, RecordLookup } from '@mortise/cache-loaders';
import { defineProperty, type PropertyDefinition, type ValueOf } from '../../properties/definition.js';
import type { ChoiceOptions } from '../choice-options.js';
import type { ChoiceProperty } from '../choice-property.js';
import { type DeclaredReference, type RecordPlace, ReferenceProperty } from './reference-property.js';

/** Options of {@link reference}. */
export interface ReferenceOptions<
  Item extends LookupItem = LookupItem,
  Multiple extends boolean = boolean,
  Parameters = Record<string, unknown>,
> extends Omit<ChoiceOptions<Item, Multiple, Parameters>, 'search' | 'accept'>,
    RecordPlace {}

/**
 * Declares a field that holds the id of a record of another list, and shows that record's name. Unlike a `choice`, it
 * requests nothing until it is shown, suits a list of any size, and takes any id as valid.
 *
 * @example
 * dataObject({ authorId: reference(Authors), tagIds: reference(Tags, { multiple: true }) });
 */
export function reference<Item extends LookupItem, Parameters extends object, Multiple extends boolean = false>(
  lookup: RecordLookup<Item, Parameters>,
  options?: ReferenceOptions<NoInfer<Item>, Multiple, NoInfer<Parameters>> & { readonly id?: undefined },
): PropertyDefinition<ChoiceProperty<ValueOf<Item['id'], Multiple>, Item>>;
/** Declares a reference whose value has another type than the ids of its list, such as a number that travels as text. */
export function reference<
  Item extends LookupItem,
  Parameters extends object,
  Id extends keyof LookupIdTypes,
  Multiple extends boolean = false,
>(
  lookup: RecordLookup<Item, Parameters>,
  options: ReferenceOptions<
    LookupItem<LookupIdTypes[NoInfer<Id>], NoInfer<Item>['attributes']>,
    Multiple,
    NoInfer<Parameters>
  > & {
    readonly id: Id;
  },
): PropertyDefinition<
  ChoiceProperty<ValueOf<LookupIdTypes[Id], Multiple>, LookupItem<LookupIdTypes[Id], Item['attributes']>>
>;
export function reference(lookup: RecordLookup, options?: object): PropertyDefinition<ChoiceProperty> {
  const declared: DeclaredReference = { ...options, lookup };
  return defineProperty(ReferenceProperty, declared);
}
