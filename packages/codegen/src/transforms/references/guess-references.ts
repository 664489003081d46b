import { configured } from '../../diagnostics/findings.js';
import type { Child, Choice, DataObject, Property } from '../../model/data-objects.js';
import { groupBy } from '../../model/grouping.js';
import { upperFirst } from '../../model/names.js';
import type { Resource } from '../../model/resources.js';
import { folded, wordsIn } from '../../model/words.js';
import { idTypeOf } from '../forms/properties.js';
import { childRules, keyIn } from './child-rules.js';
import { fieldRules } from './member-rules.js';
import { isIdWord, memberName } from './nouns.js';
import { RecordLookups, type ReferenceContext } from './record-lookups.js';
import { holdsRecordOf, recordsAt, type Site, schemaNames, sitesOf } from './sites.js';
import type { KeyType, Target, Targets } from './targets.js';

/** What the configuration has decided about members. */
export interface Decisions {
  /** The list that a member names, or false for none. */
  readonly stated: ReadonlyMap<Property | Child, Target | false>;
  /** With false, only the stated members become references. */
  readonly guesses: boolean;
}

/** One place where a nested record is used, and the list that it is one of there. */
interface Use {
  readonly site: Site;
  readonly child: Child;
  readonly record: DataObject;
  readonly target: Target | undefined;
}

/** Turns the members that name records of other lists into choices, and declares the lookups of those lists. */
export function guessReferences(
  resources: readonly Resource[],
  targets: Targets,
  decisions: Decisions,
  context: ReferenceContext,
): void {
  const pass = new ReferencePass(targets, decisions, context);
  const sites = sitesOf(resources, targets, context);
  for (const site of sites) pass.convertFields(site);
  const uses = sites.flatMap((site) => pass.usesIn(site));
  for (const group of groupBy(uses, ({ record }) => record).values()) pass.convertRecord(group);
}

class ReferencePass {
  readonly #targets: Targets;
  readonly #decisions: Decisions;
  readonly #context: ReferenceContext;
  readonly #lookups: RecordLookups;
  readonly #objects: ReadonlyMap<string, DataObject>;
  /** For the row of each list, the columns that are no references. A criterion of the same name is none either. */
  readonly #plainMembers = new Map<Site['types'], Set<string>>();

  constructor(targets: Targets, decisions: Decisions, context: ReferenceContext) {
    this.#targets = targets;
    this.#decisions = decisions;
    this.#context = context;
    this.#lookups = new RecordLookups(context);
    this.#objects = new Map(context.model.dataObjects.map((object) => [object.name, object]));
  }

  convertFields(site: Site): void {
    const { object } = site;
    const siblings = new Set(object.members.map(({ name }) => folded(name)));
    for (const property of object.members.filter((member) => member.kind !== 'child')) {
      const target = this.#stated(site, property, () => this.#guessField(site, property, siblings));
      const choice = target && this.#choiceOf(site, property, target);
      if (!choice) continue;
      const { stem, suffix } = memberName(property.name);
      const beside = object.members.find(({ kind, name }) => kind === 'child' && holdsRecordOf(stem, name));
      if (beside && this.#decisions.stated.get(beside) !== false) beside.visible = false;
      property.label ??= isIdWord(suffix) ? labelOf(stem, property) : undefined;
      makeChoice(property, { ...choice, beside: beside?.name });
    }
  }

  usesIn(site: Site): Use[] {
    const { types, findings } = this.#context;
    return site.object.members.flatMap((child): Use[] => {
      const held = child.kind === 'child' && child.visible !== false ? this.#objects.get(child.object) : undefined;
      const record = held?.kind === 'list' && held.row !== undefined ? this.#objects.get(held.row) : held;
      if (child.kind !== 'child' || !held || !record || (held.kind !== 'criteria' && held.read)) return [];
      const guess = (): Target | undefined => {
        if (record.members.some((member) => this.#decisions.stated.get(member) === false)) return undefined;
        const candidate = {
          child,
          record,
          isList: held.kind === 'list',
          owner: site.owner,
          schemas: schemaNames(
            recordsAt(site, ({ name }) => name === child.name, types),
            types,
          ),
          targets: this.#targets,
          types,
          textOf: (target: Target) => this.#lookups.textOf(target),
        };
        return findings.apply(childRules, candidate, { object: site.object.name, field: child.name });
      };
      return [{ site, child, record, target: this.#stated(site, child, guess) }];
    });
  }

  /** All uses of a nested record share its class, so it becomes a reference only if it is the same one in each. */
  convertRecord(uses: readonly Use[]): void {
    const named = uses.filter(({ target }) => target);
    const stated = named.find(({ child }) => this.#decisions.stated.get(child));
    const { site, record, target } = stated ?? named[0] ?? {};
    if (!site || !record || !target) return;
    const key = keyIn(record, target);
    const agree = stated !== undefined || uses.every((use) => use.target === target);
    const choice = key && agree ? this.#choiceOf(site, key, target) : undefined;
    if (!key || !choice) {
      const reason = agree ? `it has no id and name of ${target.resource.name}` : `${record.name} has other uses too`;
      for (const use of named) this.#note(use.site, use.child, `keeps its own fields, since ${reason}`);
      return;
    }
    for (const member of record.members) member.visible = member === key;
    makeChoice(key, { ...choice, embedded: true });
    Object.assign(key, { editable: undefined, required: false, label: undefined });
  }

  #stated(site: Site, member: Property | Child, guess: () => Target | undefined): Target | undefined {
    const stated = this.#decisions.stated.get(member);
    if (stated === undefined) return this.#decisions.guesses ? guess() : undefined;
    if (stated) this.#note(site, member, `names a record of ${stated.resource.name}`, true);
    return stated || undefined;
  }

  #guessField(site: Site, property: Property, siblings: ReadonlySet<string>): Target | undefined {
    const { object, owner } = site;
    const { types, findings } = this.#context;
    const type = keyTypeOfProperty(property);
    const name = memberName(property.name);
    const isCriterion = object.kind === 'criteria';
    // A column of ids beside a column of their names needs no requests.
    const isSpelledOut = object.kind === 'list' && siblings.has(`${folded(name.stem)}name`);
    if (!type || property.visible === false || isSpelledOut || isIdWord(name.stem || 'id')) return undefined;
    const plain = this.#plainMembers.get(site.types) ?? new Set();
    if (isCriterion && plain.has(property.name)) return undefined;
    const records = recordsAt(site, (member) => holdsRecordOf(name.stem, member.name), types);
    const schemas = schemaNames(records, types);
    const [example] = site.types.flatMap((wire) => types.memberAt(wire, property.name)?.example ?? []);
    const candidate = {
      ...name,
      property,
      type,
      example,
      owner,
      isCriterion,
      schemas,
      siblings,
      targets: this.#targets,
    };
    const target = findings.apply(fieldRules, candidate, { object: object.name, field: property.name });
    if (!target) this.#plainMembers.set(site.types, plain.add(property.name));
    return target;
  }

  #choiceOf(site: Site, property: Property, target: Target): Choice | undefined {
    const lookup = this.#lookups.of(target);
    if (lookup) return { id: idTypeOf(property), lookup: lookup.name, listId: lookup.idType };
    this.#note(site, property, `stays a plain id, since the records of ${target.resource.name} have no name`);
    return undefined;
  }

  #note({ object }: Site, { name }: Property | Child, result: string, isStated = false): void {
    const subject = { object: object.name, field: name };
    this.#context.findings.record({ subject, topic: 'reference', result, rule: isStated ? configured : undefined });
  }
}

function makeChoice(property: Property, choice: Choice): void {
  Object.assign(property, { kind: 'choice', choice, typicalLength: undefined });
}

function keyTypeOfProperty(property: Property): KeyType | undefined {
  const { kind, format, multiline, sensitive, scale } = property;
  if (kind === 'guid' || kind === 'int64') return kind;
  if (kind === 'integer' || (kind === 'decimal' && scale === undefined)) return 'number';
  return kind === 'text' && !format && !multiline && !sensitive ? 'string' : undefined;
}

/** `authorId` shows an author and `tag_ids` shows tags, so neither is labelled as an id. */
function labelOf(stem: string, { name, multiple }: Property): string | undefined {
  if (/__|\./.test(name)) return undefined;
  const label = wordsIn(stem).map(upperFirst).join(' ');
  if (!multiple || !/s$/i.test(name) || /[^su]s$/.test(label)) return label;
  return label
    .replace(/([^aeiou])y$/, '$1ie')
    .replace(/(s|x|ch|sh)$/, '$1e')
    .concat('s');
}
