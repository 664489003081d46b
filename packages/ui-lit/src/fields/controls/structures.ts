import type { EntriesProperty, ObjectOfProperty, OneOfProperty, Property } from '@mortise/data-objects';

export type Structured = OneOfProperty | ObjectOfProperty | EntriesProperty;

/** Tells whether a property can be edited part by part. It asks by name, so that a plain form bundles none of them. */
export function isStructured(property: Property): property is Structured {
  return property.kind === 'json' && 'structure' in property && (property as Structured).hasShape;
}
