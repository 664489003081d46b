import { child, type DataList, dataCriteria, dataList, dataObject, date, money, text } from '@mortise/data-objects';
import { expectTypeOf, test } from 'vitest';

class Country extends dataObject({ code: text() }) {}
class Address extends dataObject({ country: child(Country) }) {}
class Criteria extends dataCriteria({ born: date() }) {}
class People extends dataList(
  { name: text(), pay: money(), address: child(Address) },
  { criteria: Criteria, sort: [{ field: 'address.country.code', direction: 'asc' }] },
) {
  protected override onRowInitialized(row: this['row']): void {
    expectTypeOf(row.at('pay').value).toEqualTypeOf<number | null>();
  }
}
class Firm extends dataObject({ staff: child(People), sites: child(dataList(Address)) }) {}
const people = People.create();

test('rows, aggregates and criteria have the types of their columns', () => {
  expectTypeOf(people.rows.at(0)?.address.country.code).toEqualTypeOf<string | null | undefined>();
  expectTypeOf(people.sum('pay')).toEqualTypeOf<number>();
  expectTypeOf(people.min('address.country.code')).toEqualTypeOf<string | null>();
  expectTypeOf(people.criteria.field('born').input.value).toEqualTypeOf<string | null>();
  expectTypeOf(Firm.create().at('staff.1.pay').value).toEqualTypeOf<number | null>();
  expectTypeOf(Firm.create().at('sites.0.country.code').value).toEqualTypeOf<string | null>();
});

test('any list is a DataList', () => {
  const lists: DataList[] = [people, Firm.create().at('sites')];
  lists[0]?.sort([{ field: 'any.path', direction: 'asc' }]);
});

test('a wrong path or value does not compile', () => {
  people.sort([
    { field: 'name', direction: 'asc' },
    // @ts-expect-error
    { field: 'address.country.name', direction: 'asc' },
  ]);
  // @ts-expect-error
  people.filter([{ field: 'address', operator: 'NL' }]);
  // @ts-expect-error
  people.sum('name');
  // @ts-expect-error
  people.insert({ pay: 'much' });
  // @ts-expect-error
  people.criteria.field('died');
  // @ts-expect-error
  dataList({ name: text() }, { sort: [{ field: 'nmae', direction: 'asc' }] });
});
