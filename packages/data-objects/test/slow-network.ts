import { createClient } from '@mortise/contracts';
import axios, { AxiosError } from 'axios';

/** Lets all promise callbacks run, however long their chain. */
export const drain = () => new Promise((resolve) => setImmediate(resolve));

/** A network that delivers nothing by itself: a test picks which request arrives, or which reply, and which is lost. */
export class SlowNetwork {
  inTransit = [];

  /** A client whose requests go to `handle(method, body, ifMatch, url)`. */
  client(handle) {
    const adapter = (config) =>
      new Promise((resolve, reject) => {
        const lose = () => reject(new AxiosError('The connection was lost.', 'ERR_NETWORK'));
        const arrive = () => {
          const body = config.data && JSON.parse(config.data);
          const [status, reply, headers] = handle(
            config.method.toUpperCase(),
            body,
            config.headers['If-Match'],
            config.url,
          );
          const data = JSON.stringify(reply);
          const response = { status, data, config, headers: { 'content-type': 'application/json', ...headers } };
          this.inTransit.push({ deliver: () => resolve(response), loseReply: lose, signal: config.signal });
        };
        this.inTransit.push({ deliver: arrive, lose, signal: config.signal });
        config.signal.addEventListener('abort', lose);
      });
    return createClient({ baseUrl: 'http://localhost', axios: axios.create({ adapter }), retry: false, timeout: 0 });
  }

  /** Moves one request or reply on. Only a request can be lost, so a failed save is never a stored one. */
  async step(pick = 0, lost = false) {
    const [message] = this.inTransit.splice(pick % (this.inTransit.length || 1), 1);
    if (message) ((lost && message.lose) || message.deliver)();
    await drain();
  }

  /** Moves one request on, or loses one reply after the server has done its work. */
  async loseReply(pick = 0) {
    const [message] = this.inTransit.splice(pick % (this.inTransit.length || 1), 1);
    if (message) (message.loseReply ?? message.deliver)();
    await drain();
  }

  /** Delivers everything, and gives the result of a call that was waiting for that. */
  async finish(call) {
    let waiting = true;
    const outcome = Promise.resolve(call).finally(() => (waiting = false));
    for (let steps = 0; waiting || this.inTransit.length > 0; steps++) {
      if (steps > 50_000) throw new Error('The call never ends, though nothing is in transit.');
      await this.step();
    }
    return outcome;
  }
}
