/**
 * A real server. Each one serves the same library of 137 books, 130 authors and 14 tags, to the user `ann` with the
 * password `pw`. It is written as its framework's own tutorial would have it, and knows nothing of Mortise.
 */
export interface Backend {
  /** Its folder in `backends/`. */
  readonly folder: string;
  /** Starts it on the port in the variable `PORT`. */
  readonly command: string;
  readonly environment?: Readonly<Record<string, string>>;
  /** The path of its OpenAPI document. */
  readonly document: string;
  /** The path of its books. */
  readonly books: string;
  /** Signs in over plain HTTP, and gives the `Authorization` header. */
  authorize(origin: string): Promise<string>;
}

const ann = { username: 'ann', password: 'pw' };

async function post(url: string, body: URLSearchParams | object): Promise<Record<string, string>> {
  const json = { body: JSON.stringify(body), headers: { 'content-type': 'application/json' } };
  return (await fetch(url, { method: 'POST', ...(body instanceof URLSearchParams ? { body } : json) })).json();
}

const dotnet = {
  command: 'dotnet run --disable-build-servers',
  environment: { DOTNET_CLI_TELEMETRY_OPTOUT: '1', DOTNET_NOLOGO: '1' },
};

const django: Backend = {
  folder: 'django',
  command: '/usr/bin/python3 -B run.py',
  document: '/api/schema/?format=json',
  books: '/api/books/',
  authorize: async (origin) => `Token ${(await post(`${origin}/api/token/`, ann)).token}`,
};

/** The servers that the suite plays against, by name. */
export const backends = {
  'Django REST framework': django,
  'Django REST framework with a capped page size': { ...django, environment: { PAGING: 'sized', SPLIT: '1' } },
  FastAPI: {
    folder: 'fastapi',
    command: '/usr/bin/python3 -B main.py',
    document: '/openapi.json',
    books: '/books/',
    authorize: async (origin) => `Bearer ${(await post(`${origin}/token`, new URLSearchParams(ann))).access_token}`,
  },
  'ASP.NET Core controllers': {
    ...dotnet,
    folder: 'aspnet',
    document: '/swagger/v1/swagger.json',
    books: '/api/Books/',
    authorize: async (origin) => `Bearer ${(await post(`${origin}/api/Auth/login`, ann)).token}`,
  },
  'ASP.NET Core minimal APIs': {
    ...dotnet,
    folder: 'aspnet-minimal',
    document: '/openapi/v1.json',
    books: '/books/',
    authorize: async (origin) =>
      `Bearer ${(await post(`${origin}/login`, { email: 'ann', password: 'pw' })).accessToken}`,
  },
} satisfies Record<string, Backend>;
