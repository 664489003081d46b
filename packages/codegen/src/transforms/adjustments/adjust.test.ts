import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  array,
  documentOf,
  gives,
  integer,
  object,
  query,
  readDocument,
  sdkOf,
  string,
} from '../../../test/openapi.js';
import { inScratchFolder, write } from '../../../test/project.js';
import { generate, readConfig } from '../../index.js';

inScratchFolder();
const employees = readFileSync(new URL('../../../test/models/employees.yaml', import.meta.url), 'utf8');
const lookups = {
  Team: { operation: 'Departments.getDepartmentsTeams', id: 'id', text: 'name' },
  Colleague: { operation: 'IEmployeesService.getEmployees', id: 'employeeId', text: 'name' },
};
const withFields = (fields) => ({ lookups, forms: { EmployeeObject: { fields } } });
const objectsOf = (adjustments) =>
  Object.fromEntries(readDocument(employees, adjustments).model.dataObjects.map((made) => [made.name, made]));

test('a form takes labels, rules, a layout and a subclass', async () => {
  const fields = {
    name: { label: 'Full name', maxLength: 20, pattern: '^[A-Z]' },
    hired: { editable: false },
    shift: { required: true, default: 1 },
    'address.town': { required: true },
    'contacts.phone': { label: 'Telephone' },
    address: { required: true },
    teamId: { lookup: 'Team', parameters: { departmentId: { value: 1 } } },
  };
  const layout = { columns: 2, groups: [{ title: 'Who', members: ['name', 'email'] }] };
  const generated = sdkOf(employees, { lookups, forms: { EmployeeObject: { customize: true, layout, fields } } });
  expect(generated.compile()).toBe('');

  const employee = (await generated.load()).EmployeeObjectCustomized.create();
  expect(employee.properties).toMatchObject({
    name: { label: 'Full name', maxLength: 20 },
    hired: { editable: false },
    shift: { required: true, value: 1 },
  });
  expect(employee.at('address.town').required).toBe(true);
  expect(employee.at('contacts').properties.phone.label).toBe('Telephone');
  expect(employee.layout).toEqual(layout);
});

test("a field's label carries over to the lists and criteria, its rules do not, and their own settings win", () => {
  const forms = {
    EmployeeSearchList: { pageSize: 10, fields: { name: { label: 'Who' } } },
    EmployeeObject: { fields: { name: { label: 'Full name', required: true } } },
  };
  const objects = objectsOf({ forms });
  const nameIn = (made) => objects[made].members.find(({ name }) => name === 'name');
  expect(['EmployeeList', 'EmployeeSearchCriteria', 'EmployeeSearchList'].map((made) => nameIn(made).label)).toEqual([
    'Full name',
    'Full name',
    'Who',
  ]);
  expect(nameIn('EmployeeSearchCriteria').required).toBe(false);
});

test("a lookup loads again after its resource's writes", () => {
  const { invalidatedBy } = readDocument(employees, { lookups }).model.lookups.findLast(
    ({ kind }) => kind === 'loaded',
  );
  expect(invalidatedBy.map(({ operation }) => operation)).toEqual([
    'postEmployees',
    'putEmployeesById',
    'deleteEmployeesById',
  ]);
});

test('a resource can be renamed, given other operations, removed and added', () => {
  const resources = {
    Employee: { name: 'Person', delete: false, list: 'getEmployeesSearch', key: ['email'] },
    Unit: false,
    Home: { type: 'Address' },
  };
  const objects = objectsOf({ resources });
  expect(Object.keys(objects).filter((name) => !name.startsWith('Contact'))).toEqual([
    'PersonObject',
    'PersonList',
    'PersonCriteria',
    'PersonGetEmployeesList',
    'HomeObject',
  ]);
  expect(objects.PersonObject.delete).toBeUndefined();
  expect(objects.PersonObject.members.filter(({ key }) => key)).toMatchObject([{ name: 'email' }]);
});

test('paging, sorting and a wrapped reply can be named, and then make a list', () => {
  const parameters = [query('p', integer), query('n', integer), query('by'), query('q')];
  const output = object({ name: string, hits: array(object({ id: integer })), found: integer });
  const search = {
    paging: { page: 'p', pageSize: 'n', firstPage: 0 },
    sort: { argument: 'by' },
    rows: 'hits',
    total: 'found',
  };
  const { model } = readDocument(documentOf({ paths: { '/a': { get: { parameters, ...gives(output) } } } }), {
    operations: { getA: search },
    resources: { Hit: { list: 'getA' } },
  });
  expect(model.services[0].operations[0].search).toEqual(search);
  expect(model.dataObjects).toMatchObject([{ name: 'HitList', paging: 'server' }, { quickSearch: 'q' }]);
});

describe('a fault is an error with a hint', () => {
  test.each([
    [{ operations: { 'Employees.getEmploys': {} } }, "did you mean 'Employees.getEmployees'?"],
    [{ operations: { getEmployeesSearch: { sort: { argument: 'nmae' } } } }, "did you mean 'name'?"],
    [{ operations: { getEmployeesById: { notFoundIsEmpty: true } } }, "set 'rows'"],
    [{ resources: { Employe: { delete: false } } }, "did you mean 'Employee'?"],
    [{ resources: { Employee: { key: ['mail'] } } }, "did you mean 'email'?"],
    [{ resources: { Employee: { name: 'Unit' } } }, 'rename'],
    [{ lookups: { A: { ...lookups.Team, text: 'title' } } }, 'choose one of id, name'],
    [{ lookups: { A: { ...lookups.Team, operation: 'getEmployeesById' } } }, "set its 'rows'"],
    [{ forms: { EmployeObject: {} } }, "did you mean 'EmployeeObject'?"],
    [{ forms: { Employee: {} } }, 'EmployeeObject'],
    [{ forms: { EmployeeObject: { layout: { groups: [{ members: ['emial'] }] } } } }, "did you mean 'email'?"],
    [{ forms: { EmployeeObject: { children: { teams: { list: 'UnitTeamList' } } } } }, "did you mean 'UnitTeamsList'?"],
    [withFields({ 'address.twon': {} }), "did you mean 'town'?"],
    [withFields({ constructor: {} }), 'choose one of'],
    [withFields({ teamId: { lookup: 'Teams' } }), "did you mean 'Team'?"],
    [withFields({ email: { lookup: 'Colleague' } }), "choose another 'id'"],
    [
      withFields({ teamId: { lookup: 'Team', parameters: { departmentId: 'departmentID' } } }),
      "did you mean 'departmentId'?",
    ],
    [
      withFields({ teamId: { lookup: 'Team', parameters: {} }, departmentId: { lookup: 'Team', parameters: {} } }),
      "add it to 'parameters'",
    ],
    [withFields({ teamId: { maxLength: 3 } }), 'remove the setting'],
    [withFields({ teamId: { default: 'none' } }), 'number'],
    [withFields({ name: { pattern: '(' } }), 'unterminated group'],
  ])('%j', (adjustments, hint) => {
    expect(readDocument(employees, adjustments).diagnostics).toMatchObject([
      { severity: 'error', hint: expect.stringContaining(hint) },
    ]);
  });

  test('at its line in the configuration', async () => {
    const forms = { EmployeeObject: { fields: { nmae: { label: 'Name' } } } };
    write({
      'api.yaml': employees,
      'mortise.config.json': JSON.stringify({ models: [{ model: 'api.yaml', out: 'sdk', forms }] }, null, 1),
    });
    const { ok, diagnostics } = await generate(readConfig().models);
    expect([ok, diagnostics]).toMatchObject([
      false,
      [{ file: 'mortise.config.json', lineText: expect.stringContaining('nmae') }],
    ]);
  });
});
