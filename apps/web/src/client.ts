import type { Progress } from '@listport/core/adapter-kit';
// The worker's code is inside the page, as a page that is opened from disk can start no other.
import PackageWorker from './worker/main.js?worker&inline';
import type { Api, Call, Failure, Reply } from './worker/protocol.js';

/** What a call is cancelled by, and reports to. */
export interface Job {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** The rejection of a call that failed in the worker. */
export class WorkerError extends Error {
  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}

/** Talks to a worker of its own, which holds one package. Closing it frees all of that package's memory. */
export class Client {
  readonly #worker = new PackageWorker();
  readonly #waiting = new Map<number, (reply: Reply) => void>();
  #last = 0;

  constructor() {
    this.#worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => this.#waiting.get(data.id)?.(data));
    this.#worker.addEventListener('error', () => {
      const failure = {
        code: 'fault',
        where: '',
        message: 'The background worker stopped.',
        remedy: 'Reload the page, or use the command line.',
      };
      for (const [id, settle] of this.#waiting) settle({ id, failure });
    });
  }

  call<M extends keyof Api>(method: M, args: Parameters<Api[M]>, { signal, onProgress }: Job = {}): ReturnType<Api[M]> {
    const id = ++this.#last;
    const post = (call: Call): void => this.#worker.postMessage(call);
    signal?.addEventListener('abort', () => this.#waiting.delete(id) && post({ id, cancel: true }));
    post({ id, method, args });
    return new Promise<unknown>((resolve, reject) => {
      this.#waiting.set(id, (reply) => {
        if ('progress' in reply) return onProgress?.(reply.progress);
        this.#waiting.delete(id);
        if ('failure' in reply) reject(new WorkerError(reply.failure));
        else resolve(reply.result);
      });
    }) as ReturnType<Api[M]>;
  }

  close(): void {
    this.#worker.terminate();
  }
}
