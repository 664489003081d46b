import { once } from 'node:events';
import { createServer, request } from 'node:http';
import type { AddressInfo } from 'node:net';

/** Options of {@link startProxy}. */
export interface ProxyOptions {
  /** The servers, of which each request goes to one at random. */
  readonly targets: readonly string[];
  /** The share of replies that are lost. */
  readonly loss: number;
  /** False takes the `Idempotency-Key` out of each request. */
  readonly passesKeys: boolean;
}

/** Starts a proxy on loopback that lets a server finish a request, and then sometimes cuts the caller off. */
export async function startProxy({ targets, loss, passesKeys }: ProxyOptions) {
  const counts = { requests: 0, dropped: 0, droppedRefreshes: 0, replayed: 0, failed: 0 };
  const proxy = createServer((incoming, outgoing) => {
    const { method, url: path } = incoming;
    const { 'idempotency-key': _key, ...others } = incoming.headers;
    const target = targets[Math.floor(Math.random() * targets.length)] ?? '';
    counts.requests++;
    const onward = request(target, { method, path, headers: passesKeys ? incoming.headers : others }, (reply) => {
      if (reply.headers['idempotent-replayed']) counts.replayed++;
      if (reply.statusCode === 500) counts.failed++;
      if (Math.random() >= loss) return void reply.pipe(outgoing.writeHead(reply.statusCode ?? 502, reply.headers));
      counts.dropped++;
      if (path?.endsWith('/auth/refresh')) counts.droppedRefreshes++;
      reply.resume();
      outgoing.destroy();
    });
    incoming.pipe(onward.on('error', () => outgoing.destroy()));
  });
  await once(proxy.listen(0, '127.0.0.1').unref(), 'listening');
  return { url: `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`, counts };
}
