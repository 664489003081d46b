import { valueAt } from '@mortise/contracts/wire';
import { DataList } from '../lists/data-list.js';
import type { DataMember } from '../members/data-member.js';
import type { Row } from '../members/field.js';
import type { Link } from './link.js';
import type { View } from './view.js';
import type { ParameterOptions } from './view-options.js';
import { toParameters } from './view-parameters.js';

/**
 * Gathers the parameters that a link, a sublist or an operation takes from its view.
 *
 * @param user What asks, for the error that a wrong path gives: `link "edit"`.
 */
export function parametersFrom(view: View, options: ParameterOptions, user: string, row?: object): URLSearchParams {
  const { values, fromParameters, from, fromRow } = options;
  const each = (sources: ParameterOptions['from'] = {}, read: (source: string) => unknown): object =>
    Object.fromEntries(Object.entries(sources).map(([name, source]) => [name, read(source)]));
  return toParameters({
    ...values,
    ...each(fromParameters, (name) => view.parameters.get(name)),
    ...each(from, (path) => memberOfView(view, path, user).toJSON()),
    ...each(fromRow, (path) => valueAt(row, path)),
  });
}

/** Gives parameters in which those that a link takes from its own view have the link's values, and not an address's. */
export function withLinkValues(given: URLSearchParams, { source, definition, name }: Link): URLSearchParams {
  const { from = {}, fromParameters = {} } = definition;
  const own = parametersFrom(source, { from, fromParameters }, `link "${name}"`);
  const names = Object.keys({ ...from, ...fromParameters });
  const kept = [...given].filter(([each, text]) => !names.includes(each) || own.getAll(each).includes(text));
  return new URLSearchParams([...kept, ...[...own].filter(([each, text]) => !given.getAll(each).includes(text))]);
}

/** The member at a path of a view's data or criteria. */
export function memberOfView({ data, options }: View, path: string, user: string): DataMember {
  const member = data.memberAt(path) ?? (data instanceof DataList ? data.criteria?.memberAt(path) : undefined);
  if (member) return member;
  throw new Error(`The ${user} of ${options.name} names "${path}", which is no member of ${data.label}.`);
}

/** The row of a list from which `fromRow` would take these parameters. */
export function rowFor(list: DataList, options: ParameterOptions, parameters: URLSearchParams): Row | undefined {
  return list.rows[rowIndexFor(list.rows, options, parameters)];
}

/** The index of the row from which `fromRow` would take these parameters, or -1. */
export function rowIndexFor(
  rows: readonly Row[],
  { fromRow = {} }: ParameterOptions,
  parameters: URLSearchParams,
): number {
  const wanted = Object.entries(fromRow).map(([name, path]) => [path, parameters.get(name)] as const);
  return rows.findIndex((row) => wanted.every(([path, text]) => String(valueAt(row, path) ?? '') === text));
}
