import { readFileSync } from 'node:fs';
import { createClient } from '@mortise/contracts';
import { describe, expect, test } from 'vitest';
import { baseUrl, failure, json, mockHttp, raw } from '../../../../contracts/test/mock-http.js';
import { sdkOf } from '../../../test/openapi.js';

const http = mockHttp();
const document = readFileSync(new URL('../../../test/models/employees.yaml', import.meta.url), 'utf8');
const generated = sdkOf(document, {
  operations: { 'Employees.getEmployeesSearch': { notFoundIsEmpty: true } },
  lookups: {
    Department: { operation: 'getDepartments', id: 'id', text: 'name' },
    Team: { operation: 'getDepartmentsTeams', id: 'id', text: 'name' },
  },
  forms: {
    EmployeeObject: {
      fields: { departmentId: { lookup: 'Department', label: 'Department' }, teamId: { lookup: 'Team' } },
    },
  },
});

const ada = {
  employeeId: 1,
  name: 'Ada',
  email: 'ada@example.test',
  hired: '2031-04-09T00:00:00',
  shift: 0,
  departmentId: 1,
  teamId: 11,
  address: null,
  contacts: null,
};

/** Answers as the controller would, over records that last for one test. */
function serve() {
  const stored = new Map([[1, ada]]);
  http.answer(({ method, url, body }) => {
    const { pathname, searchParams } = new URL(url, 'http://localhost');
    const [, , controller, key, part] = pathname.split('/');
    if (controller === 'Departments') {
      return part
        ? [{ id: Number(`${key}1`), name: `Team of ${key}` }]
        : [1, 2].map((id) => ({ id, name: `Floor ${id}` }));
    }
    const sent = body ? JSON.parse(body) : undefined;
    const all = [...stored.values()];
    if (key === 'search') {
      const hits = all.filter(({ name }) => name.includes(searchParams.get('name') ?? ''));
      return hits.length > 0 ? hits : raw(404, 'No employees match.');
    }
    if (method === 'POST') {
      if (all.some(({ email }) => email === sent.email)) return json(400, { Email: ['That address is taken.'] });
      const employeeId = stored.size + 1;
      stored.set(employeeId, { ...sent, employeeId });
      return json(201, stored.get(employeeId), { location: `${baseUrl}/api/Employees/${employeeId}` });
    }
    if (key === undefined) return all;
    if (sent && sent.employeeId !== Number(key)) return raw(400, 'The ids differ.');
    const found = stored.get(Number(key));
    if (!found) return json(404, { title: 'Not Found', status: 404 }, { 'content-type': 'application/problem+json' });
    if (method === 'DELETE') stored.delete(Number(key));
    if (method === 'PUT') stored.set(Number(key), sent);
    return sent ?? found;
  });
  const client = createClient({ baseUrl });
  return { client, stored, employees: client.service(sdk.IEmployeesService) };
}

const sdk = await generated.load();

test('the SDK compiles, and its forms are typed', () => {
  const program = `import { EmployeeObject } from './sdk/index.js';
    const employee = EmployeeObject.create();
    employee.at('contacts.0.phone').value = '555';
    export const team: string | null | undefined = employee.at('teamId').item?.attributes.name;
    // @ts-expect-error an address has no such member
    employee.at('address.city');`;
  expect(generated.compile(program)).toBe('');
});

describe('the service', () => {
  test('lists and reads', async () => {
    const { employees } = serve();
    expect((await employees.getEmployees()).data).toMatchObject([{ name: 'Ada' }]);
    expect((await employees.getEmployeesById({ id: 1 })).data.hired).toBe('2031-04-09T00:00:00');
  });

  test('creates with 201 and a Location', async () => {
    const reply = await serve().employees.postEmployees({ body: { name: 'Bo', email: 'bo@example.test' } });
    expect(reply).toMatchObject({
      status: 201,
      data: { employeeId: 2 },
      headers: { location: `${baseUrl}/api/Employees/2` },
    });
  });

  test('reports a duplicate email on its field', async () => {
    const error = await failure(serve().employees.postEmployees({ body: { name: 'Bo', email: ada.email } }));
    expect(error).toMatchObject({ kind: 'validation', messages: [{ path: 'email', text: 'That address is taken.' }] });
  });

  test("reports an id mismatch in the server's words", async () => {
    const body = { employeeId: 2, name: 'Ada', email: ada.email };
    const error = await failure(serve().employees.putEmployeesById({ id: 1, body }));
    expect(error).toMatchObject({ status: 400, messages: [{ text: 'The ids differ.' }] });
  });

  test('deletes, and then finds nothing', async () => {
    const { employees } = serve();
    expect((await employees.deleteEmployeesById({ id: 1 })).data.name).toBe('Ada');
    expect(await failure(employees.getEmployeesById({ id: 1 }))).toMatchObject({ kind: 'not-found' });
  });

  test('reads the 404 of a search as no hits', async () => {
    expect((await serve().employees.getEmployeesSearch({ name: 'Zed' })).data).toEqual([]);
  });
});

describe('the form', () => {
  test('reads, updates and deletes a record by the id in its route', async () => {
    const { client, stored } = serve();
    const employee = sdk.EmployeeObject.create({ client });
    await employee.read({ id: 1 });
    await employee.settled();
    expect(['shift', 'departmentId', 'teamId'].map((name) => employee.at(name).displayText)).toEqual([
      'Early morning',
      'Floor 1',
      'Team of 1',
    ]);

    employee.at('address.street').value = 'Mill Lane';
    employee.at('contacts').insert({ phone: '555' });
    expect(await employee.save()).toBe(true);
    expect(stored.get(1)).toMatchObject({ ...ada, address: { street: 'Mill Lane' }, contacts: [{ phone: '555' }] });

    expect(await employee.delete()).toBe(true);
    expect(stored.size).toBe(0);
  });

  test('shows a duplicate email on its field, and creates the record once that is corrected', async () => {
    const { client, stored } = serve();
    const employee = sdk.EmployeeObject.create({ client });
    employee.at('name').value = 'Bo';
    employee.at('email').value = ada.email;
    expect(await employee.save()).toBe(false);
    expect(employee.at('email').messages).toMatchObject([{ text: 'That address is taken.' }]);

    employee.at('email').value = 'bo@example.test';
    expect(await employee.save()).toBe(true);
    employee.at('name').value = 'Bob';
    expect(await employee.save()).toBe(true);
    expect(stored.get(2)).toMatchObject({ employeeId: 2, name: 'Bob' });
  });

  test('offers the teams of the chosen department', async () => {
    const employee = sdk.EmployeeObject.create({ client: serve().client });
    await employee.read({ id: 1 });
    employee.at('departmentId').value = 2;
    await employee.settled();
    expect(employee.at('teamId')).toMatchObject({ value: null, choices: [{ id: 21, text: 'Team of 2' }] });
  });
});

test('a form reads a list of other records with its own, by the field that the configuration names', async () => {
  const children = { teams: { list: 'UnitTeamsList', arguments: { departmentId: 'employeeId' } } };
  const withTeams = sdkOf(document, { forms: { EmployeeObject: { children } } });
  const { client, stored } = serve();
  stored.set(2, { ...ada, employeeId: 2 });
  const employee = (await withTeams.load()).EmployeeObject.create({ client });
  await employee.read({ id: 1 });
  await employee.read({ id: 2 });
  expect(employee.at('teams').rows).toEqual([{ id: 21, name: 'Team of 2' }]);

  employee.at('name').value = 'Bea';
  expect(await employee.save()).toBe(true);
  expect(stored.get(2)).not.toHaveProperty('teams');
  expect(employee.at('teams').rows).toHaveLength(1);
});

describe('the lists', () => {
  test("show every record, with the form's labels and choices", async () => {
    const list = sdk.EmployeeList.create({ client: serve().client });
    await list.read();
    expect(list.rows).toMatchObject([{ employeeId: 1 }]);
    expect(list.properties.departmentId).toMatchObject({ kind: 'choice', label: 'Department' });
  });

  test('search by their criteria, and are empty without an error if nothing matches', async () => {
    const list = sdk.EmployeeSearchList.create({ client: serve().client });
    list.criteria.at('name').value = 'Zed';
    list.criteria.at('shift').value = 1;
    expect(await list.read()).toBe(true);
    expect(http.requests.map(({ url }) => url)).toContain('/api/Employees/search?name=Zed&shift=1');
    expect([list.rows, list.messages]).toEqual([[], []]);
  });
});
