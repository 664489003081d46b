import type { DataObject } from './data-objects.js';
import type { Constants, Lookup } from './lookups.js';
import type { Resource } from './resources.js';
import type { Service } from './services.js';
import type { SecurityScheme, SignIn } from './sign-in.js';
import type { NamedType } from './types.js';
import type { View } from './views.js';

/**
 * What every format is read into, and every SDK is emitted from. It is plain data, whose parts refer to each other
 * by name. In a model that was read without errors, every such name exists.
 */
export interface Model {
  types: NamedType[];
  services: Service[];
  constants: Constants[];
  lookups: Lookup[];
  dataObjects: DataObject[];
  views: View[];
  /** What forms are inferred from, in a format that declares none. They become data objects before emitting. */
  resources?: Resource[];
  /** What `signIn` is inferred from, beside the operations. */
  securitySchemes?: SecurityScheme[];
  signIn?: SignIn;
}

/** A model with nothing in it. */
export function emptyModel(): Model {
  return { types: [], services: [], constants: [], lookups: [], dataObjects: [], views: [] };
}
