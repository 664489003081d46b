import type { Operation, SortField } from '@mortise/contracts';
import { rowSchemaOf } from '@mortise/contracts/wire';
import type { ServerDialect } from '../../exchanges/dialect.js';
import type { WireResponse } from '../../exchanges/exchange.js';
import { findMember, needsResult } from '../../schemas/parts.js';
import { searchFault, unsupportedSort } from '../../searches/faults.js';
import type { Pairs } from '../../urls/pairs.js';
import { describeShaping, integerOf, jsonType, statusOf } from '../http.js';
import { describeEnvelope, Envelope, failureEnvelope, failureStatusOf, successEnvelope } from './envelope.js';
import { serveLookupTables } from './lookup-tables.js';
import { incoming, outgoing } from './values.js';

const shapingNames = {
  skip: 'Skip',
  take: 'Take',
  count: 'GetTotalCount',
  sort: ['Sort[0].FieldName', 'Sort[0].SortDirection'],
};

/** An envelope of a result and messages around every reply. */
export const xomegaServer: ServerDialect = {
  incoming,
  outgoing,
  hasHttpPreconditions: true,

  readShaping(query, operation) {
    const { paging, sort } = operation.search ?? {};
    return {
      skip: paging === true ? readNumber(query, 'Skip') : undefined,
      take: paging === true ? readNumber(query, 'Take') : undefined,
      count: query.first('GetTotalCount')?.toLowerCase() === 'true',
      sort: sort === true ? readSort(query.within('Sort'), operation) : undefined,
    };
  },

  emptyStatus: (operation) => (needsResult(operation) ? 404 : 200),

  notFoundText: 'The record was not found.',

  writeSuccess(success) {
    const { status, etag, location } = success;
    const headers: WireResponse['headers'] = { 'content-type': jsonType };
    if (etag !== undefined) headers.etag = `"${etag}"`;
    if (location !== undefined) headers.location = location;
    return { status, headers, body: successEnvelope(success) };
  },

  writeFailure(error): WireResponse {
    if (error.messages.length === 0) return { status: statusOf(error), headers: {}, body: null };
    const status = failureStatusOf(error);
    return { status, headers: { 'content-type': jsonType }, body: failureEnvelope(error, status) };
  },

  description: {
    shaping: (operation) => describeShaping(shapingNames, operation),
    envelope: describeEnvelope,
    failure: { 'application/json': Envelope },
  },

  serveLookups: serveLookupTables,
};

function readNumber(query: Pairs, name: string): number | undefined {
  const text = query.first(name);
  const value = integerOf(text);
  if (text && value === undefined) throw searchFault('invalid_type', `${name} must be a whole number.`);
  return value;
}

function readSort(keys: Pairs, operation: Operation): SortField[] {
  const ordered = [...keys.parts()].sort(([a], [b]) => Number(a) - Number(b));
  return ordered.map(([, key]): SortField => {
    const name = key.first('FieldName') ?? '';
    const field = findMember(rowSchemaOf(operation), name);
    if (!field || field.replace(/(?<=^|\.)./g, (first) => first.toUpperCase()) !== name) throw unsupportedSort(name);
    const direction = key.first('SortDirection') || 'Ascending';
    if (!/^(?:a|de)scending$/i.test(direction)) {
      throw searchFault('invalid_value', 'SortDirection must be Ascending or Descending.');
    }
    return { field, direction: /^d/i.test(direction) ? 'desc' : 'asc' };
  });
}
