import {
  definitionOf,
  isRecord,
  listedValuesOf,
  memberOf,
  membersOf,
  patternOf,
  unwrap,
} from '@mortise/contracts/wire';
import * as z from 'zod';
import { isRequired, itemAt, othersOf, takesNull } from '../../schemas/parts.js';
import { constraintsOf } from './constraints.js';
import { sampleNumber } from './numbers.js';
import { Random } from './random.js';
import { canWrite, sampleText } from './texts.js';
import { keyMemberOf, wordsOf } from './words.js';

/** Stands for a value that could not be made. */
export const noSample = Symbol('no sample');

/** Where in a sample a value is. */
interface Place {
  /** Decides the value, so that it does not depend on which other members there are. */
  readonly seed: string;
  /** The words of the nearest member's name. */
  readonly name: string;
  /** The structures that hold it. */
  readonly owners: readonly z.ZodType[];
}

const attempts = 40;
/** Past either of these a sample has only what its schema requires, which keeps those of dense models small. */
const fullDepth = 4;
const fullSize = 500;
const longestPath = 24;

/** What a sample is made from. */
export interface SampleSource {
  readonly seed: string;
  /** The name of the member that the sample is for. */
  readonly name?: string;
  /** The ids of the lookup table that the words of a member's name refer to, if any. */
  readonly idsOf: (member: string) => readonly unknown[];
  /** Samples are to differ from each other, so a schema's example is taken only where no better value can be made. */
  readonly isVaried?: boolean;
}

/** Makes data that its schema accepts, the same for the same seed; {@link noSample} if it finds none. */
export function sampleOf(schema: z.ZodType, { seed, name = '', idsOf, isVaried = false }: SampleSource): unknown {
  return new Sampler(idsOf, isVaried).sample(schema, { seed, name: wordsOf(name), owners: [] });
}

class Sampler {
  readonly #idsOf: SampleSource['idsOf'];
  readonly #isVaried: boolean;
  #size = 0;

  constructor(idsOf: SampleSource['idsOf'], isVaried: boolean) {
    this.#idsOf = idsOf;
    this.#isVaried = isVaried;
  }

  /** Each value is checked as it is made, so that a miss costs one more try at that value and not at the whole. */
  sample(schema: z.ZodType, place: Place): unknown {
    const own = unwrap(schema);
    const isRepeat = place.owners.includes(own);
    const mustEnd = isRepeat || this.#isSparse(place);
    if (!mustEnd || (isNeeded(schema) && !takesNull(schema))) {
      const known = this.#knownValue(schema, place);
      if (known !== undefined) return known;
      const isEndless = place.owners.filter((owner) => owner === own).length > 1 || place.owners.length > longestPath;
      for (let attempt = 0; attempt < attempts && !isEndless && this.#size < fullSize * 200; attempt++) {
        const value = this.#make(own, attempt === 0 ? place : { ...place, seed: `${place.seed}#${attempt}` }, attempt);
        if (value === noSample) break;
        if (schema.safeParse(value).success) return value;
      }
    }
    if (!isNeeded(schema)) return undefined;
    return takesNull(schema) ? null : noSample;
  }

  /** The schema's own example, or else an id from the member's lookup table. */
  #knownValue(schema: z.ZodType, { name, seed }: Place): unknown {
    const example = [schema.meta()?.examples, unwrap(schema).meta()?.examples].find(Array.isArray)?.[0];
    const id = new Random(seed).pick(this.#idsOf(name));
    const ids = id === undefined ? [] : [id, String(id)];
    const isText = definitionOf(unwrap(schema)).type === 'string';
    const isOnlyWay = isText && !canWrite(constraintsOf(unwrap(schema)), name, new Random(seed));
    const candidates = this.#isVaried ? [...ids, isOnlyWay ? example : undefined] : [example, ...ids];
    return candidates.find((value) => value !== undefined && schema.safeParse(value).success);
  }

  #isSparse({ owners }: Place): boolean {
    return owners.length > fullDepth || this.#size > fullSize || new Set(owners).size < owners.length;
  }

  #make(schema: z.ZodType, place: Place, attempt: number): unknown {
    this.#size++;
    const definition = definitionOf(schema);
    const constraints = constraintsOf(schema);
    const random = new Random(place.seed);
    const { name } = place;
    switch (definition.type) {
      case 'template_literal':
        return sampleText({ ...constraints, patterns: [patternOf(schema) ?? /^/] }, name, random, attempt);
      case 'string':
      case 'unknown':
      case 'any':
        return sampleText(constraints, name, random, attempt);
      case 'number':
        return sampleNumber(constraints, name, random, constraints.format?.includes('int') === true);
      case 'bigint':
        return BigInt(Math.round(sampleNumber(constraints, name, random, true)));
      case 'boolean':
        return /\b(?:active|enabled|valid)$/.test(name) && attempt === 0 ? true : random.next() < 0.5;
      case 'enum':
      case 'literal':
      case 'null':
        return random.pick(listedValuesOf(schema) ?? []);
      case 'file':
      case 'custom':
        return new File(['Sample'.padEnd(constraints.least).slice(0, constraints.most)], 'sample.txt', {
          type: constraints.mediaType ?? 'text/plain',
        });
      case 'array': {
        const isEnd = this.#isSparse(place) || place.owners.includes(unwrap(definition.element as z.ZodType));
        const wanted = isEnd ? 0 : random.integer(1, 3);
        const list = this.#list(schema, Math.max(constraints.least, Math.min(wanted, constraints.most)), place);
        if (constraints.least > 1) return list;
        return Array.isArray(list) ? [...new Set(list)] : constraints.least > 0 ? list : [];
      }
      case 'tuple':
        return this.#list(schema, Math.max(definition.items.length, constraints.least), place);
      case 'object':
      case 'record':
        return this.#structure(schema, place, attempt);
      case 'union':
        return this.#option(schema, definition.options as readonly z.ZodType[], place, attempt);
      case 'intersection': {
        const sides = [definition.left, definition.right].map((side) => this.sample(side as z.ZodType, place));
        return sides.every(isRecord)
          ? Object.assign({}, ...(attempt % 2 ? sides : sides.reverse()))
          : sides[attempt % 2];
      }
      default:
        return noSample;
    }
  }

  #list(schema: z.ZodType, length: number, place: Place): unknown {
    const items: unknown[] = [];
    for (let index = 0; index < length; index++) {
      const own = itemAt(schema, index);
      const item = own ? this.sample(own, { ...place, seed: `${place.seed}/${index}` }) : noSample;
      if (item === noSample) return noSample;
      items.push(item);
    }
    return withDistinctKeys(itemAt(schema, 0), items);
  }

  /** Later tries leave out optional members and vary the entries of a map, for rules about the whole to be met. */
  #structure(schema: z.ZodType, place: Place, attempt: number): unknown {
    const definition = definitionOf(schema);
    const random = new Random(place.seed);
    const members = Object.entries(membersOf(schema) ?? {}).filter(
      ([, member]) => attempt < 2 || isNeeded(member) || random.next() < 0.5,
    );
    const others = othersOf(schema);
    if (others && (definition.type === 'record' || attempt > 2)) {
      const keys = definition.type === 'record' ? (definition.keyType as z.ZodType) : undefined;
      const count = attempt === 0 ? (this.#isSparse(place) ? 0 : 2) : random.integer(0, attempt);
      const made = Array.from({ length: count }, (_none, index) => {
        const key = `key${index + 1}`;
        return !keys || keys.safeParse(key).success ? key : this.sample(keys, { ...place, seed: place.seed + key });
      });
      for (const key of (keys && listedValuesOf(keys)) ?? made) members.push([String(key), others]);
    }
    const owners = [...place.owners, schema];
    const entries: [string, unknown][] = [];
    for (const [name, member] of members) {
      const value = this.sample(member, { seed: `${place.seed}/${name}`, name: wordsOf(name), owners });
      if (value === noSample && memberOf(membersOf(schema), name)) return noSample;
      if (value !== noSample && value !== undefined) entries.push([name, value]);
    }
    return Object.fromEntries(entries);
  }

  /** Where a sample has to end, an option that is no structure comes first. */
  #option(schema: z.ZodType, options: readonly z.ZodType[], place: Place, attempt: number): unknown {
    const start = new Random(place.seed).integer(0, options.length - 1);
    const turned = [...options.slice(start), ...options.slice(0, start)];
    const inner = { ...place, owners: [...place.owners, schema] };
    if (this.#isSparse(inner) && attempt === 0) turned.sort((a, b) => Number(!!membersOf(a)) - Number(!!membersOf(b)));
    // A number that may also travel as text, as in ASP.NET's documents, is best shown as a number.
    const types = options.map((option) => definitionOf(unwrap(option)).type);
    if (types.toSorted().join() === 'number,string') turned.unshift(options[types.indexOf('number')] as z.ZodType);
    for (const option of turned) {
      const value = this.sample(option, inner);
      if (value !== noSample) return value;
    }
    return noSample;
  }
}

/** A member of any type takes undefined, and yet its structure is refused without it unless it is marked optional. */
function isNeeded(schema: z.ZodType): boolean {
  return isRequired(schema) || !z.object({ member: schema }).safeParse({}).success;
}

/** Small numbers would repeat, and two rows of a list must not have one key. */
function withDistinctKeys(schema: z.ZodType | undefined, items: readonly unknown[]): unknown[] {
  const key = keyMemberOf(schema);
  return items.map((item, index) => {
    if (key === undefined || !isRecord(item) || typeof item[key] !== 'number') return item;
    const numbered = { ...item, [key]: index + 1 };
    return schema?.safeParse(numbered).success ? numbered : item;
  });
}
