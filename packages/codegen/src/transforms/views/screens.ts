import type { Child, DataObject, FormObject, ListObject, Property } from '../../model/data-objects.js';
import type { Model } from '../../model/model.js';
import { DistinctNames } from '../../model/names.js';
import { type Resource, recordRoles } from '../../model/resources.js';
import { TypeIndex } from '../../model/type-index.js';
import type { NamedType } from '../../model/types.js';
import type { View } from '../../model/views.js';
import type { Guessing } from '../forms/context.js';
import type { Action } from './actions.js';
import { type Address, Addresses } from './addresses.js';
import { labelOf, plainName, pluralOf, tellingSegments, withoutParent } from './labels.js';

/** A list, and the operation that it reads by. */
export interface Listing {
  readonly list: ListObject;
  readonly read: Address;
}

/** A resource as screens see it. */
export interface Kind {
  readonly resource: Resource;
  /** Its name without technical words, which no other resource has. */
  readonly name: string;
  readonly label: string;
  readonly pluralLabel: string;
  /** Its form, if that has any call. */
  readonly form: FormObject | undefined;
  readonly listings: readonly Listing[];
  readonly actions: readonly Action[];
}

/** What inferring views works with: the resources that have been generated, and the views made so far. */
export class Screens {
  readonly types: TypeIndex;
  readonly addresses: Addresses;
  readonly guessing: Guessing;
  readonly kinds: readonly Kind[];
  readonly views: View[] = [];
  readonly #objects: ReadonlyMap<string, DataObject>;
  readonly #names: DistinctNames;
  /** For each structure, the resources with a form whose records it is. */
  readonly #holders = new Map<NamedType | undefined, Kind[]>();

  constructor(model: Model, resources: readonly Resource[], actions: readonly Action[], guessing: Guessing) {
    this.types = TypeIndex.of(model.types);
    this.addresses = new Addresses(model);
    this.guessing = guessing;
    this.#objects = new Map(model.dataObjects.map((object) => [object.name, object]));
    const declared = [...model.types, ...model.constants, ...model.lookups, ...model.dataObjects];
    // A view's address is its name in lower case.
    this.#names = new DistinctNames(
      declared.map(({ name }) => name),
      (name) => name.toLowerCase(),
    );

    const lists = new Map<Address | undefined, ListObject>();
    for (const object of model.dataObjects)
      if (object.kind === 'list') lists.set(this.addresses.of(object.read), object);
    const offered = actions.filter(({ address }) => this.addresses.of(address.reference));
    const names = new DistinctNames();
    const hasCalls = (resource: Resource): boolean => recordRoles.some((role) => resource[role]);
    const weight = (resource: Resource): number =>
      Number(hasCalls(resource)) + Number(!!(resource.create ?? resource.update ?? resource.patch));
    this.kinds = resources
      .toSorted((a, b) => weight(b) - weight(a))
      .flatMap((resource): Kind | [] => {
        const object = this.#objects.get(`${resource.name}Object`);
        const form = object?.kind === 'object' && hasCalls(resource) ? object : undefined;
        const listings = (resource.collections ?? []).flatMap((collection) => {
          const read = this.addresses.of(collection.read);
          const list = read && lists.get(read);
          return list ? { list, read } : [];
        });
        if (!form && listings.length === 0) return [];
        const path = (listings[0]?.read ?? this.addresses.of(form?.read ?? form?.create))?.pattern ?? '';
        const plain = resource.guessedName === undefined ? plainName(resource.name, path) : resource.name;
        const isRepeated = names.has(plain);
        const name = names.claim(isRepeated ? resource.name : plain);
        // A second list of the same records is told from the first by its path: `timesheets/recent`.
        const byPath = !isRepeated || form ? undefined : labelOf(...tellingSegments(path).slice(-2));
        const { label = labelOf(withoutParent(plain, path)), pluralLabel = byPath || pluralOf(label, path) } = resource;
        return {
          resource,
          name,
          label,
          pluralLabel,
          form,
          listings,
          actions: offered.filter(({ host }) => host === resource),
        };
      });
    for (const kind of this.kinds.filter(({ form }) => form)) {
      const rows = kind.listings.map(({ read }) => this.types.rowOf(read.operation));
      for (const type of [this.addresses.of(kind.form?.read)?.operation.output, ...rows]) {
        const declared = this.types.declarationOf(type);
        if (declared) this.#holders.set(declared, [...(this.#holders.get(declared) ?? []), kind]);
      }
    }
  }

  /** The resources that have a form of the records in a list. */
  holdersOf({ read }: Listing): readonly Kind[] {
    return this.#holders.get(this.types.declarationOf(this.types.rowOf(read.operation))) ?? [];
  }

  object(name: string | undefined): DataObject | undefined {
    return name === undefined ? undefined : this.#objects.get(name);
  }

  /** The members of an object, or the columns of a list. */
  membersOf(object: DataObject | undefined): readonly (Property | Child)[] {
    return ((object?.kind === 'list' && this.object(object.row)) || object)?.members ?? [];
  }

  /** The fields of an object by their paths, with those inside an envelope such as `data.attributes`. */
  fieldsOf(object: DataObject | undefined, prefix = ''): [path: string, field: Property][] {
    return this.membersOf(object).flatMap((member): [string, Property][] => {
      if (member.kind !== 'child') return [[prefix + member.name, member]];
      const wraps = /^(data|attributes)$/.test(member.name) && prefix.split('.').length < 3;
      return wraps ? this.fieldsOf(this.object(member.object), `${prefix}${member.name}.`) : [];
    });
  }

  /** Adds a view of an object, under a name like the one that is wanted. */
  add(wanted: string, { name: object, source, module }: DataObject, title: string): View {
    const view: View = { name: this.#names.claim(`${wanted}View`), object, title, source, module, links: [], menu: [] };
    this.views.push(view);
    return view;
  }
}
