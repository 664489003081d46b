import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { generate } from '@mortise/codegen';
import { beef, mergePatch, midnightDate, plain, service, xomega } from '@mortise/contracts';
import { createApi, implement, implementLookup, passwordSignIn } from '@mortise/server';
import { Validator } from '@seriousme/openapi-schema-validator';
import { describe, expect, it, onTestFinished } from 'vitest';
import * as z from 'zod';
import { clientOf, origin, send } from '../../test/http.js';

const Team = z.object({
  id: z.int32(),
  name: z.string().max(20).describe('What it is called.'),
  founded: midnightDate().nullish(),
  level: z.enum(['junior', 'senior']).optional(),
  parent: z.lazy(() => Team).optional(),
  etag: z.string().optional(),
});
const Rule = z.union([z.string(), z.array(z.lazy(() => Rule))]);
const Criteria = z.object({ name: z.object({ operator: z.string(), values: z.array(z.string()) }).optional() });
const id = z.int32();

const contractIn = (dialect, name) =>
  service({
    name,
    dialect,
    operations: {
      get: { method: 'GET', path: `${name}/{id}`, input: { id }, output: Team, access: 'anonymous' },
      list: {
        method: 'GET',
        path: name,
        input: { criteria: Criteria.optional() },
        output: z.array(Team),
        search: { criteria: 'criteria', encoding: 'operators', paging: true, sort: true },
      },
      create: {
        method: 'POST',
        path: name,
        input: { value: Team },
        body: 'value',
        output: Team,
        location: `${name}/{id}`,
      },
      patch: {
        method: 'PATCH',
        path: `${name}/{id}`,
        input: { id, value: mergePatch(Team) },
        body: 'value',
        bodyFormat: 'merge-patch',
        access: { roles: ['Coach'], permissions: ['Team.Update'] },
      },
      badge: {
        method: 'POST',
        path: `${name}/{teamId}/badge?kind=round`,
        input: {
          teamId: id,
          sizes: z.array(id),
          trace: z.string().optional(),
          rule: Rule.optional(),
          body: z.object({ file: z.file() }),
        },
        parameters: {
          teamId: { name: 'team-id' },
          sizes: { style: 'pipeDelimited' },
          trace: { in: 'header', name: 'X-Trace' },
          rule: { style: 'json' },
        },
        body: 'body',
        bodyFormat: 'multipart',
        output: z.string(),
        outputFormat: 'text',
      },
    },
  });

const team = { id: 7, name: 'Owls', founded: '2031-04-09', parent: { id: 1, name: 'Club' }, etag: 'v1' };
const handlers = {
  get: () => team,
  list: (_input, { search }) => search.criteria.map(({ values }, index) => ({ id: index, name: values.join() })),
  create: ({ value }) => value,
  badge: ({ teamId, sizes, trace, rule, body }) => [teamId, sizes, trace, rule, body.file.name].join(' '),
};
const services = [
  [plain, 'Team'],
  [beef, 'Crew'],
  [xomega, 'Band'],
].map(([dialect, name]) => implement(contractIn(dialect, name), handlers));
const tables = [xomega, beef].map((dialect) => implementLookup({ name: 'Team level', dialect }, []));

describe('the OpenAPI document', () => {
  const authentication = passwordSignIn({
    secret: 'x'.repeat(32),
    checkPassword() {},
    flows: ['token', 'token-pair', 'cookie'],
  });
  const openApi = { path: 'docs/api.json', title: 'League', version: '2.0.0', access: 'anonymous' };
  const read = async () =>
    (
      await send(
        createApi([...services, ...tables], { basePath: '/api', authentication, openApi }),
        'GET /api/docs/api.json',
      )
    ).json;

  it('is valid OpenAPI 3.1, with an id of its own for each operation', async () => {
    const document = await read();
    expect(await new Validator().validate(document)).toEqual({ valid: true });
    expect(document).toMatchObject({
      openapi: '3.1.0',
      info: { title: 'League', version: '2.0.0' },
      servers: [{ url: '/api' }],
    });
    const ids = Object.values(document.paths).flatMap((item) =>
      Object.values(item).map(({ operationId }) => operationId),
    );
    expect(new Set(ids).size).toBe(ids.length);
  });

  it('writes each structure once, with formats rather than patterns', async () => {
    expect((await read()).components.schemas.Team).toEqual({
      type: 'object',
      properties: {
        id: { type: 'integer', format: 'int32' },
        name: { type: 'string', maxLength: 20, description: 'What it is called.' },
        founded: { anyOf: [{ type: 'string', format: 'date', 'x-midnight': true }, { type: 'null' }] },
        level: { type: 'string', enum: ['junior', 'senior'] },
        parent: { $ref: '#/components/schemas/Team' },
        etag: { type: 'string' },
      },
      required: ['id', 'name'],
    });
  });

  it("has each dialect's names, statuses and envelope, and who may call", async () => {
    const { paths } = await read();
    const namesAt = (path) => paths[path].get.parameters.map(({ name }) => name).join(' ');
    expect(namesAt('/Team')).toBe('name.operator name.values skip take count sort');
    expect(namesAt('/Crew')).toBe('name.operator name.values $skip $take $count $orderby');
    expect(namesAt('/Band')).toBe(
      'Name.Operator Name.Values Skip Take GetTotalCount Sort[0].FieldName Sort[0].SortDirection',
    );
    expect(Object.keys(paths['/Crew'].post.responses)).toEqual(['201', 'default']);
    expect(paths['/Band/{id}'].get.responses[200].content['application/json'].schema.properties.result).toEqual({
      $ref: '#/components/schemas/Team',
    });
    expect([paths['/Team/{id}'].get.security, paths['/Team/{id}'].patch.security]).toEqual([
      [],
      [{ bearer: ['Team.Update'] }],
    ]);
  });

  it('can be turned off', async () => {
    expect((await send(createApi(services, { openApi: false }), 'GET /openapi.json')).status).toBe(404);
  });

  it('gives our generator an SDK that calls the API', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'mortise-test-'));
    onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
    symlinkSync(join(import.meta.dirname, '../../../../node_modules'), join(folder, 'node_modules'), 'junction');
    writeFileSync(join(folder, 'api.json'), JSON.stringify(await read()));
    const { diagnostics } = await generate({ model: join(folder, 'api.json'), out: join(folder, 'sdk') });
    expect(diagnostics.map(({ message }) => message)).toEqual([]);

    const sdk = await import(/* @vite-ignore */ join(folder, 'sdk/index.ts'));
    const client = clientOf(createApi(services, { basePath: '/api' }), { baseUrl: `${origin}/api`, replies: 'strict' });
    const [teams, crews, bands] = [sdk.ITeamService, sdk.ICrewService, sdk.IBandService].map((contract) =>
      client.service(contract),
    );
    expect(Object.keys(teams).sort()).toEqual(['badge', 'create', 'get', 'list', 'patch']);
    expect(sdk.Team.safeParse({ ...team, parent: { id: 1, name: 'x'.repeat(21) } }).error.issues[0].path).toEqual([
      'parent',
      'name',
    ]);
    expect(sdk.ITeamService.operations.patch.access).toEqual({ roles: ['Coach'], permissions: ['Team.Update'] });
    expect((await teams.get({ id: 7 })).data).toEqual(team);
    expect(await crews.create({ body: team })).toMatchObject({ status: 201, data: team });
    expect((await bands.list({ 'Name.Operator': 'In', 'Name.Values': ['a', 'b'] })).data.result).toMatchObject([
      { name: 'a,b' },
    ]);
    const badge = {
      'team-id': 7,
      kind: 'round',
      sizes: [1, 2],
      'X-Trace': 't',
      rule: ['r'],
      body: { file: new File([], 'a.png') },
    };
    expect((await teams.badge(badge)).data).toBe('7 1,2 t r a.png');
  });
});
