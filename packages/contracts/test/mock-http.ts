import { HttpResponse, http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeAll } from 'vitest';

export const baseUrl = 'http://localhost/api';

/** Intercepts every request of a test file, and answers with whatever the running test has set. */
export function mockHttp() {
  const server = setupServer();
  const requests = [];
  beforeAll(() => server.listen({ onUnhandledRequest: 'error' }));
  afterEach(() => {
    server.resetHandlers();
    requests.length = 0;
  });
  afterAll(() => server.close());

  return {
    requests,
    /** Each answer serves one request, and the last one all the rest. A plain value is sent as JSON. */
    answer(...answers) {
      let turn = 0;
      server.use(
        http.all('*', async ({ request }) => {
          const seen = {
            method: request.method,
            url: request.url.replace(baseUrl, ''),
            headers: Object.fromEntries(request.headers),
            body: await request.clone().text(),
            request,
          };
          requests.push(seen);
          const answer = answers[Math.min(turn++, answers.length - 1)];
          const reply = typeof answer === 'function' ? await answer(seen) : answer;
          if (!(reply instanceof Response)) return HttpResponse.json(reply);
          return reply.type === 'error' ? reply : reply.clone();
        }),
      );
    },
  };
}

export const json = (status, body, headers = {}) => HttpResponse.json(body, { status, headers });
export const raw = (status, body = null, headers = {}) => new HttpResponse(body, { status, headers });

/** The error that a call rejects with. */
export const failure = (call) =>
  call.then(
    () => Promise.reject(new Error('The call succeeded.')),
    (error) => error,
  );
