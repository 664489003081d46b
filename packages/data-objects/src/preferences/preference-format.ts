// The format in which a user's preferences for a list are stored. Users keep this text for years, so version 1 must
// always stay readable. A member may be added to it; any other change needs a new version.
import type { SortField } from '@mortise/contracts';
import { isRecord } from '@mortise/contracts/wire';

/** What a user has done to the columns of a grid. Each is named by its path, or by its label if it has none. */
export interface ColumnPreferences {
  /** The columns from first to last. One that is not named here keeps the place that the application gave it. */
  readonly order?: readonly string[] | undefined;
  /** The columns that the user has shown or hidden. */
  readonly shown?: Readonly<Record<string, boolean>> | undefined;
  /** The widths that the user has set, in em. */
  readonly widths?: Readonly<Record<string, number>> | undefined;
}

/** A search that a user has kept under a name. */
export interface NamedSearch {
  readonly name: string;
  /** The criteria as URL parameters, such as `total=10&total.op=GE`. */
  readonly criteria: string;
  /** The text of the search box, where that is not one of the criteria. */
  readonly words: string;
  readonly sort: readonly SortField[];
}

export interface StoredPreferences {
  readonly version: 1;
  readonly columns?: ColumnPreferences;
  readonly pageSize?: number;
  readonly searches?: readonly NamedSearch[];
}

type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === 'string';
const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);
const mapOf =
  (check: Check): Check =>
  (value) =>
    isRecord(value) && Object.values(value).every(check);
const shaped =
  (members: Readonly<Record<string, Check>>): Check =>
  (value) =>
    isRecord(value) && Object.entries(members).every(([name, check]) => check(value[name]));

function isVersion1(stored: unknown): stored is StoredPreferences {
  const level = shaped({ field: isText, direction: (value) => value === 'asc' || value === 'desc' });
  const columns = shaped({
    order: optional(listOf(isText)),
    shown: optional(mapOf((value) => typeof value === 'boolean')),
    widths: optional(mapOf((value) => Number.isFinite(value) && Number(value) > 0)),
  });
  return shaped({
    version: (value) => value === 1,
    columns: optional(columns),
    pageSize: optional((value) => Number.isSafeInteger(value) && Number(value) > 0),
    searches: optional(listOf(shaped({ name: isText, criteria: isText, words: isText, sort: listOf(level) }))),
  })(stored);
}

/** Reads stored text, with any members that it does not know. It gives undefined for damaged text or a newer version. */
export function readPreferences(text: string): StoredPreferences | undefined {
  try {
    const stored: unknown = JSON.parse(text);
    return isVersion1(stored) ? stored : undefined;
  } catch {
    return undefined;
  }
}
