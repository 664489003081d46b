import { type ClientOptions, createClient } from '@mortise/contracts';
import axios from 'axios';
import type { Hono } from 'hono';

export const origin = 'http://shop.test';

/** Sends a literal request such as `GET /books/7`. A body that is not a string or form data is sent as JSON. */
export async function send(
  api: Hono,
  line: string,
  options: { body?: unknown; headers?: Record<string, string> } = {},
) {
  const [method, path] = line.split(/ (.*)/);
  const { body } = options;
  const isRaw = typeof body === 'string' || body instanceof FormData || body instanceof Blob;
  const type =
    body === undefined || (typeof body === 'object' && isRaw) ? undefined : { 'content-type': 'application/json' };
  const response = await api.fetch(
    new Request(origin + path, {
      method,
      headers: { ...type, ...options.headers },
      body: isRaw ? body : JSON.stringify(body),
    }),
  );
  const text = await response.text();
  const headers = Object.fromEntries(response.headers);
  return {
    status: response.status,
    headers,
    text,
    json: text && /json/.test(headers['content-type'] ?? '') ? JSON.parse(text) : undefined,
  };
}

/** A client whose requests go straight to an API, as real `Request`s. */
export function clientOf(api: Hono, options: ClientOptions = {}) {
  const fetch = async (input: RequestInfo | URL, init?: RequestInit) => api.fetch(new Request(input, init));
  return createClient({
    baseUrl: origin,
    retry: false,
    axios: axios.create({ adapter: 'fetch', env: { fetch } }),
    ...options,
  });
}
