import { formatPlace, ListportError, type Progress } from '@listport/core/adapter-kit';
import type { Call, Failure, Reply } from './protocol.js';
import { createApi } from './session.js';

const PROGRESS_INTERVAL = 100;
const running = new Map<number, AbortController>();
const reply = (message: Reply): void => self.postMessage(message);

function failureOf(error: unknown): Failure {
  if (!(error instanceof ListportError)) {
    return {
      code: 'fault',
      where: '',
      message: `Listport failed: ${error instanceof Error ? error.message : String(error)}`,
      remedy: 'The browser may be out of memory. Try the command line.',
    };
  }
  const remedy =
    error.code === 'limit-exceeded'
      ? 'Use the listport command line, which streams packages of any size.'
      : error.remedy;
  return { code: error.code, where: formatPlace(error.place), message: error.message, remedy };
}

self.addEventListener('message', ({ data }: MessageEvent<Call>) => {
  const { id } = data;
  if ('cancel' in data) return running.get(id)?.abort();
  const controller = new AbortController();
  let shownAt = 0;
  const onProgress = (progress: Progress): void => {
    if (Date.now() - shownAt < PROGRESS_INTERVAL) return;
    shownAt = Date.now();
    reply({ id, progress });
  };
  running.set(id, controller);
  (createApi({ signal: controller.signal, onProgress })[data.method] as (...args: unknown[]) => Promise<unknown>)(
    ...data.args,
  )
    .then(
      (result) => reply({ id, result }),
      (error: unknown) => reply({ id, failure: failureOf(error) }),
    )
    .finally(() => running.delete(id));
});
