// A simple read through createApi, against a hand-written Hono route that validates alike and sends the same reply.
import { deepStrictEqual } from 'node:assert';
import { Agent, get } from 'node:http';
import type { AddressInfo } from 'node:net';
import { beef, type Dialect, plain, service, xomega } from '@mortise/contracts';
import { createApi, implement } from '@mortise/server';
import { type Context, Hono } from 'hono';
import * as z from 'zod';

const target = 0.7;
const rounds = 21;
const connections = 16;

const Id = z.int32().positive();
const Employee = z.object({
  id: Id,
  firstName: z.string().max(100),
  lastName: z.string().max(100),
  email: z.email(),
  started: z.iso.datetime(),
  salary: z.number(),
  address: z.object({ street: z.string(), city: z.string() }),
  etag: z.string(),
});
type Employee = z.output<typeof Employee>;

const employees = new Map(
  Array.from({ length: 1000 }, (_none, index): [number, Employee] => [
    index + 1,
    {
      id: index + 1,
      firstName: 'Ada',
      lastName: `Adler ${index}`,
      email: `ada${index}@example.com`,
      started: '2031-04-09T13:05:00Z',
      salary: 50_000 + index,
      address: { street: `${index} High Street`, city: 'Leeds' },
      etag: `v${index}`,
    },
  ]),
);
const find = async (id: number): Promise<Employee | undefined> => employees.get(id);

/** Both sides have this many routes, so that neither has a router with nothing to do. */
const resources = ['employees', ...Array.from({ length: 19 }, (_none, index) => `resource${index}`)];

function ours(dialect: Dialect): Hono {
  const services = resources.map((name) => {
    const read = { method: 'GET', path: `${name}/{id}`, input: { id: Id }, output: Employee } as const;
    return implement(service({ name, dialect, operations: { read } }), { read: ({ id }) => find(id) });
  });
  return createApi(services);
}

const replies: Record<string, (context: Context, employee: Employee) => Response> = {
  plain: (context, employee) => context.json(employee, 200, { etag: `"${employee.etag}"` }),
  beef: (context, employee) =>
    context.json(employee, 200, {
      etag: `W/"${employee.etag}"`,
      'x-correlation-id': context.req.header('x-correlation-id') ?? crypto.randomUUID(),
    }),
  xomega: (context, result) => {
    const messages = { errors: [], errorsText: '', httpStatus: 200 };
    return context.json({ result, messages, totalCount: null, httpStatus: 200 }, 200, { etag: `"${result.etag}"` });
  },
};

function handWritten({ name }: Dialect): Hono {
  const app = new Hono();
  for (const resource of resources) {
    app.get(`/${resource}/:id`, async (context) => {
      const id = Id.safeParse(Number(context.req.param('id')));
      if (!id.success) return context.json(id.error.issues, 400);
      const employee = await find(id.data);
      return (employee && replies[name]?.(context, employee)) ?? context.body(null, 404);
    });
  }
  return app;
}

/** Makes some number of reads. */
type Load = (count: number) => Promise<void>;

const pathOf = (index: number): string => `/employees/${(index % employees.size) + 1}`;

function inProcess(app: Hono): Load {
  const requests = Array.from(employees.keys(), (index) => new Request(`http://localhost${pathOf(index)}`));
  return async (count) => {
    for (let index = 0; index < count; index++) {
      const response = await app.fetch(requests[index % requests.length] as Request);
      if (response.status !== 200) throw new Error(`A read answered ${response.status}.`);
    }
  };
}

/** The client shares the process, so its cost is in both figures. */
async function overLoopback(app: Hono): Promise<Load> {
  // Serving replaces the global Request and Response, so this is only loaded after the runs in process.
  const { serve } = await import('@hono/node-server');
  const { port } = await new Promise<AddressInfo>((listening) =>
    serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, listening).unref(),
  );
  const agent = new Agent({ keepAlive: true });
  const read = (index: number): Promise<void> =>
    new Promise((resolve, reject) => {
      get({ host: '127.0.0.1', port, path: pathOf(index), agent }, (response) => {
        if (response.statusCode !== 200) reject(new Error(`A read answered ${response.statusCode}.`));
        response.resume().on('end', resolve);
      }).on('error', reject);
    });
  return async (count) => {
    let next = 0;
    const connection = async (): Promise<void> => {
      while (next < count) await read(next++);
    };
    await Promise.all(Array.from({ length: connections }, connection));
  };
}

/** The median reads a second of each side, by processor time. The sides take turns, and the first round warms up. */
async function compare(loads: readonly Load[], count: number): Promise<number[]> {
  const rates = loads.map((): number[] => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [side, load] of loads.entries()) {
      const start = process.cpuUsage();
      await load(count);
      const { user, system } = process.cpuUsage(start);
      if (round > 0) rates[side]?.push(count / ((user + system) / 1e6));
    }
  }
  return rates.map((own) => own.sort((a, b) => a - b)[own.length >> 1] ?? 0);
}

const rows: Record<string, object> = {};
const transports = [
  ['fetch in process', inProcess, 3000],
  ['HTTP on loopback', overLoopback, 1000],
] as const;
for (const [transport, loadOf, count] of transports) {
  for (const dialect of [plain, beef, xomega]) {
    const apps = [ours(dialect), handWritten(dialect)];
    const [first, second] = await Promise.all(apps.map(async (app) => (await app.request(pathOf(6))).json()));
    deepStrictEqual(first, second);
    const [mortise = 0, hono = 0] = await compare(await Promise.all(apps.map((app) => loadOf(app))), count);
    rows[`${transport}, ${dialect.name}`] = {
      'Mortise (reads/s)': Math.round(mortise),
      'Hono (reads/s)': Math.round(hono),
      ratio: `${Math.round((mortise / hono) * 100)}%`,
      [`at least ${target * 100}%`]: mortise / hono >= target ? 'met' : 'missed',
    };
  }
}
console.table(rows);
