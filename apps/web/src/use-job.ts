import { useEffect, useState } from 'react';
import type { Progress } from '@listport/core/adapter-kit';
import { WorkerError, type Job } from './client.js';
import type { Failure } from './worker/protocol.js';

/** The state of work in the worker. `value` stays that of the last run until the next has one. */
export interface JobState<T> {
  value?: T;
  isRunning: boolean;
  isCancelled?: boolean;
  progress?: Progress;
  failure?: Failure;
  cancel: () => void;
}

/** Runs work whenever `key` changes, and cancels the work that it replaces. No work is done for an undefined key. */
export function useJob<T>(key: string | undefined, work: (job: Job) => Promise<T>, delay: number = 0): JobState<T> {
  const [state, setState] = useState<JobState<T> & { key?: string }>({ isRunning: false, cancel: () => undefined });
  useEffect(() => {
    if (key === undefined) return undefined;
    const controller = new AbortController();
    const update = (change: Partial<JobState<T>>): void => setState((old) => ({ ...old, ...change, key }));
    const cancel = (): void => {
      controller.abort();
      update({ isRunning: false, isCancelled: true });
    };
    update({ isRunning: true, isCancelled: false, failure: undefined, progress: undefined, cancel });
    const timer = setTimeout(() => {
      work({ signal: controller.signal, onProgress: (progress) => update({ progress }) }).then(
        (value) => update({ value, isRunning: false }),
        (error: unknown) =>
          update({
            value: undefined,
            isRunning: false,
            failure:
              error instanceof WorkerError ? error.failure : { code: 'fault', where: '', message: String(error) },
          }),
      );
    }, delay);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [key]);
  return state.key === key ? state : { value: state.value, isRunning: key !== undefined, cancel: state.cancel };
}
