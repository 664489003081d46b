import { createClient } from '@mortise/contracts';
import { HttpResponse, http } from 'msw';
import { setupServer } from 'msw/node';
import { describe, expect, it, onTestFinished } from 'vitest';
import {
  array,
  documentOf,
  gives,
  inPath,
  integer,
  object,
  query,
  readDocument,
  ref,
  sdkOf,
  string,
  takes,
} from '../../../test/openapi.js';

const guid = { type: 'string', format: 'uuid' };
const named = object({ id: integer, name: string }, 'id', 'name');

/** The usual operations on the records of a schema. */
function crud(path, schema, { parameters = [], written = schema } = {}) {
  const tags = [schema];
  return {
    [path]: { get: { tags, operationId: `list${schema}`, parameters, ...gives(array(ref(schema))) } },
    [`${path}/{id}`]: {
      parameters: [inPath('id')],
      get: { tags, operationId: `read${schema}`, ...gives(ref(schema)) },
      put: { tags, operationId: `update${schema}`, ...takes(ref(written)), ...gives(ref(schema)) },
    },
  };
}

/** An API of vessels that have the given members, beside lists of ports and other records. */
function fleet(members, { lists = {}, schemas = {}, parameters = [], portParameters = [], written = undefined } = {}) {
  const all = { '/ports': 'Port', '/owners': 'Owner', ...lists };
  return documentOf({
    schemas: {
      ...Object.fromEntries(Object.values(all).map((name) => [name, named])),
      Vessel: object({ id: integer, name: string, ...members }),
      ...schemas,
    },
    paths: Object.assign(
      crud('/vessels', 'Vessel', { parameters, written }),
      ...Object.entries(all).map(([path, name]) =>
        crud(path, name, { parameters: name === 'Port' ? portParameters : [] }),
      ),
    ),
  });
}

/** For each member of an object that is a reference or is shown as one, the table that it refers to. */
function referencesIn(document, settings = {}, name = 'VesselObject') {
  const { model, diagnostics } = readDocument(document, settings);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  const membersOf = (wanted) => {
    const found = model.dataObjects.find((candidate) => candidate.name === wanted);
    return found.row ? membersOf(found.row) : found.members;
  };
  const choiceOf = (member) =>
    member.kind === 'child' ? membersOf(member.object).find(({ choice }) => choice?.embedded)?.choice : member.choice;
  const references = membersOf(name).filter((member) => member.visible !== false && choiceOf(member)?.listId);
  return Object.fromEntries(references.map((member) => [member.name, choiceOf(member).lookup.replace('Lookup', '')]));
}

const lookupOf = (document, settings = {}) =>
  readDocument(document, settings).model.lookups.find(({ name }) => name === 'PortLookup');

describe('a field is a reference', () => {
  it.each([
    ['ownerId', integer, 'Owner'],
    ['owner_ids', array(integer), 'Owner'],
    ['owner', integer, 'Owner'],
    ['owners', array(integer), 'Owner'],
    ['home_port_id', integer, 'Port'],
    ['parentId', integer, 'Vessel'],
    ['port', { ...integer, description: 'Port ID' }, 'Port'],
  ])('if it is called %s', (name, schema, table) => {
    expect(referencesIn(fleet({ [name]: schema }))).toEqual({ [name]: table });
  });

  it("to the list that is named after its own record's, before a plainer one", () => {
    const lists = { '/types': 'Type', '/vessel-types': 'VesselType' };
    expect(referencesIn(fleet({ typeId: integer }, { lists }))).toEqual({ typeId: 'VesselType' });
  });

  it('to the list whose schema has its name, before one whose path has it', () => {
    const lists = { '/steps/pilot': 'PilotStep', '/everyone': 'Pilot' };
    expect(referencesIn(fleet({ pilotId: integer }, { lists }))).toEqual({ pilotId: 'Pilot' });
  });

  it('to the list of the record that is read beside it, whatever it is called', () => {
    const document = fleet({ berthId: integer, berth: ref('PortSummary') }, { schemas: { PortSummary: named } });
    expect(referencesIn(document)).toEqual({ berthId: 'Port' });
  });

  it('in columns and criteria too', () => {
    const document = fleet({ ownerId: integer }, { parameters: [query('owner_id', array(string)), query('owner')] });
    expect(referencesIn(document, {}, 'VesselList')).toEqual({ ownerId: 'Owner' });
    expect(referencesIn(document, {}, 'VesselCriteria')).toEqual({ owner_id: 'Owner' });
  });
});

describe('a field stays plain', () => {
  it.each([
    ['a count', { owners: integer }],
    ['a usual measure', { port: integer }],
    ['a name', { owner: string }],
    ['an id of another type', { ownerId: guid }],
    ["another system's id", { stripeOwnerId: integer }],
    ['a small number', { ownerId: { ...integer, maximum: 255 } }],
    ['an id of any kind of record', { ownerId: integer, ownerType: string }],
    ['a code that is not the key', { ownerCode: integer }],
    ["the record's own id", { vesselId: integer }],
  ])('if it is %s', (_, members) => {
    expect(referencesIn(fleet(members))).toEqual({});
  });

  it('if it is a criterion on a column that is plain', () => {
    const document = fleet({ ownerId: string }, { parameters: [query('ownerId')] });
    expect(referencesIn(document, {}, 'VesselCriteria')).toEqual({});
  });

  it('if it is any text, where the keys are GUIDs', () => {
    const schemas = { Owner: object({ id: guid, name: string }) };
    expect(referencesIn(fleet({ ownerId: string, former_owner: guid }, { schemas }))).toEqual({
      former_owner: 'Owner',
    });
  });

  it('if its name could mean several lists of another section', () => {
    const lists = { '/auth/groups': 'Group', '/crew/watch-groups': 'WatchGroup' };
    expect(referencesIn(fleet({ groupId: integer }, { lists }))).toEqual({});
  });

  it('if the list needs an argument, or its records have no name', () => {
    const portParameters = [query('country', string, { required: true })];
    const schemas = { Owner: object({ id: integer, share: integer }) };
    expect(referencesIn(fleet({ portId: integer, ownerId: integer }, { portParameters, schemas }))).toEqual({});
  });
});

describe('a nested record', () => {
  it('is a reference by its schema or its name, alone or in a list', () => {
    const document = fleet({ berth: ref('BriefPort'), owners: array(named) }, { schemas: { BriefPort: named } });
    expect(referencesIn(document)).toEqual({ berth: 'Port', owners: 'Owner' });
  });

  it.each([
    ['that a pick could not fill', { port: object({ id: integer, name: string, fee: integer }) }],
    ['without an id', { port: object({ name: string }) }],
    ['that belongs to its parent', { ports: array(ref('Port')) }],
  ])('keeps its fields if it is one %s', (_, members) => {
    const Port = object({ id: integer, name: string, vesselId: { ...integer, readOnly: true } });
    expect(referencesIn(fleet(members, { schemas: { Port } }))).toEqual({});
  });
});

describe('the lookup of a list', () => {
  it('searches and reads batches by the arguments that the list has', () => {
    const lookup = (...portParameters) => lookupOf(fleet({ portId: integer }, { portParameters }));
    expect(lookup()).toMatchObject({ text: ['name'], search: undefined, ids: undefined, read: { argument: 'id' } });
    expect(lookup(query('name'), query('q'), query('id__in'))).toMatchObject({ search: { field: 'q' }, ids: 'id__in' });
    expect(lookup(query('name'), query('id', integer))).toMatchObject({ search: { exact: true }, ids: undefined });
  });

  it('names a person, and a record in the style of JSON:API', () => {
    const textOf = (members) =>
      lookupOf(fleet({ portId: integer }, { schemas: { Port: object({ id: integer, ...members }) } })).text;
    expect(textOf({ last_name: string, first_name: string, title: string })).toEqual(['first_name', 'last_name']);
    expect(textOf({ attributes: object({ name: string }) })).toEqual(['attributes.name']);
  });
});

describe('the configuration', () => {
  const document = fleet({ ownerId: integer, berth: integer }, { portParameters: [query('q'), query('find')] });

  it('adds a reference, removes one, or turns guessing off', () => {
    const berth = { 'VesselObject.berth': 'Port' };
    expect(referencesIn(document, { references: { ...berth, 'VesselObject.ownerId': false } })).toEqual({
      berth: 'Port',
    });
    expect(referencesIn(document, { references: berth, guessReferences: false })).toEqual({ berth: 'Port' });
  });

  it('keeps a field plain that it gives rules of its kind', () => {
    expect(referencesIn(document, { forms: { VesselObject: { fields: { ownerId: { minimum: 1 } } } } })).toEqual({});
  });

  it('corrects a lookup', () => {
    const resources = { Port: { lookup: { text: ['id', 'name'], search: 'find' } } };
    const lookup = lookupOf(document, { references: { 'VesselObject.berth': 'Port' }, resources });
    expect(lookup).toMatchObject({ text: ['id', 'name'], search: { field: 'find' } });
  });

  it('is told of names that do not exist', () => {
    const references = { 'VesselObject.birth': 'Port', 'VesselObject.berth': 'Prt' };
    const { diagnostics } = readDocument(document, { references, resources: { Port: { lookup: { search: 'fnd' } } } });
    expect(diagnostics.map(({ message }) => message.split(' in ')[0])).toEqual([
      "unknown field 'birth'",
      "unknown resource 'Prt'",
      "unknown argument 'fnd'",
    ]);
  });
});

it('gives an SDK that keeps its paths and types, shows names and saves picks', async () => {
  const schemas = {
    BriefPort: object({ id: { ...integer, readOnly: true }, name: string }, 'name'),
  };
  const parameters = [query('owner_id', string)];
  const sdk = sdkOf(
    fleet({ ownerId: integer, port: ref('BriefPort') }, { schemas, parameters, portParameters: [query('q')] }),
  );
  const program = `import { VesselCriteria, VesselObject } from './sdk/index.js';
    const vessel = VesselObject.create();
    export const values: [number | null, string | null, string | null, string | undefined] = [
      vessel.at('ownerId').value,
      vessel.at('port.name').value,
      VesselCriteria.create().at('owner_id').value,
      vessel.at('port.id').item?.attributes.name,
    ];`;
  expect(sdk.compile(program)).toBe('');

  const baseUrl = 'http://localhost/api';
  let stored = { id: 1, name: 'Tern', ownerId: 4, port: { id: 2, name: 'Leith' } };
  const server = setupServer(
    http.get(`${baseUrl}/vessels/1`, () => HttpResponse.json(stored)),
    http.put(`${baseUrl}/vessels/1`, async ({ request }) => {
      stored = await request.json();
      return HttpResponse.json(stored);
    }),
    http.get(`${baseUrl}/owners`, () => HttpResponse.json([{ id: 4, name: 'Ada' }])),
    http.get(`${baseUrl}/ports`, () => HttpResponse.json([{ id: 3, name: 'Kiel' }])),
  );
  server.listen({ onUnhandledRequest: 'error' });
  onTestFinished(() => server.close());
  const vessel = (await sdk.load()).VesselObject.create({ client: createClient({ baseUrl }) });
  await vessel.read({ id: 1 });
  const shown = () => ['ownerId', 'port.id'].map((path) => `${vessel.at(path).label}: ${vessel.at(path).displayText}`);
  expect(shown()).toEqual(['Owner: …', 'Port: Leith']);
  await vessel.at('port.id').choose('kiel');
  await vessel.settled();
  expect(shown()).toEqual(['Owner: Ada', 'Port: Kiel']);
  expect(await vessel.save()).toBe(true);
  expect(stored).toMatchObject({ ownerId: 4, port: { name: 'Kiel' } });
});
