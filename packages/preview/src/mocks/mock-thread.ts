import { once } from 'node:events';
import { Worker } from 'node:worker_threads';

/** Runs mocks in a thread of their own, because ending a thread is the only way to unload the SDK that it loaded. */
export class MockThread {
  readonly address: URL;
  readonly #worker: Worker;

  private constructor(worker: Worker, port: number) {
    this.#worker = worker;
    this.address = new URL(`http://127.0.0.1:${port}`);
  }

  /** Resolves once the mocks of a bundle listen. */
  static async start(bundle: string): Promise<MockThread> {
    const worker = new Worker(bundle, { eval: true, execArgv: [] });
    const [port] = await once(worker, 'message');
    worker.on('error', (error) => console.error('The mocks have stopped. Save the model to start them again.', error));
    return new MockThread(worker, port);
  }

  async stop(): Promise<void> {
    await this.#worker.terminate();
  }
}
