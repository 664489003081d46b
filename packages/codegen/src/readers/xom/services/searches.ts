import type { ListObject } from '../../../model/data-objects.js';
import type { Search } from '../../../model/searches.js';
import type { ReadSettings } from '../../reader.js';
import type { Catalog } from '../catalog.js';
import type { Checker } from '../checker.js';
import { configOf, ns, select } from '../markup.js';
import { isOperator } from '../types/type-facts.js';
import { criteriaOf, type XomOperation } from './operations.js';
import { paramsOf, type Structure } from './structures.js';

/** How criteria travel: as separate operator and value members up to Xomega 9.12, as `{ operator, values }` since. */
export type Encoding = 'flat' | 'operators';

export type Encodings = ReadonlyMap<Structure, Encoding>;

/**
 * Tells the encoding of each criteria structure, since files carry no version. One with an operator param is flat.
 * For the rest the setting decides, else markup that only the current dialect has, else the model's other criteria.
 */
export function encodingsOf(operations: readonly XomOperation[], catalog: Catalog, settings: ReadSettings): Encodings {
  const searches = operations.flatMap((operation) => {
    const structure = criteriaOf(operation)?.structure;
    return structure
      ? [{ operation, structure, isFlat: paramsOf(structure).some(({ type }) => isOperator(type)) }]
      : [];
  });
  const usual: Encoding = searches.some(({ isFlat }) => isFlat) ? 'flat' : 'operators';
  return new Map(
    searches.map(({ operation, structure, isFlat }) => {
      const isCurrent = configOf(operation.element, ns.xfk, 'paging').length > 0 || tunesOperators(structure, catalog);
      return [structure, isFlat ? 'flat' : (settings.criteria ?? (isCurrent ? 'operators' : usual))];
    }),
  );
}

function tunesOperators({ addedTo }: Structure, { dataObjects }: Catalog): boolean {
  return [...addedTo]
    .flatMap((name) => dataObjects.get(name) ?? [])
    .flatMap(({ element }) => select(element, ns.ui, 'display', 'fields'))
    .flatMap((fields) => [fields, ...fields.children('field', ns.ui)])
    .some(({ attributes }) => ['op-none', 'op-default', 'op-type', 'static'].some((name) => attributes.has(name)));
}

export function pagingOf({ element }: XomOperation, check: Checker): Pick<ListObject, 'paging' | 'pageSize'> {
  const [paging] = configOf(element, ns.xfk, 'paging');
  return {
    paging: check.oneOf(paging, 'mode', ['client', 'server', 'none']),
    pageSize: check.count(paging, 'page-size'),
  };
}

export function searchOf(operation: XomOperation, encodings: Encodings, check: Checker): Search | undefined {
  const criteria = criteriaOf(operation);
  const encoding = criteria && encodings.get(criteria.structure);
  const pages = encoding === 'operators' || pagingOf(operation, check).paging === 'server' || undefined;
  return (criteria || pages) && { criteria: criteria?.member, encoding, paging: pages, sort: pages };
}
