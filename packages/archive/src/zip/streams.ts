import { blocksOf, type Chunks } from '@listport/core/adapter-kit';

/** The platform packs a block on another thread while the next is made. Were zip.js to cut it, each would wait. */
export const BLOCK_BYTES: number = 1 << 18;

/** Turns a job that writes to a stream into chunks to pull. The job's failure is thrown to the reader. */
export async function* pull(job: (sink: WritableStream<Uint8Array>) => Promise<unknown>): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const reader = readable.getReader();
  let failure: { error: unknown } | undefined;
  const finished = job(writable).catch(async (error: unknown) => {
    failure = { error };
    await reader.cancel().catch(() => undefined);
  });
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
    await finished;
  } finally {
    await reader.cancel().catch(() => undefined);
  }
  if (failure) throw failure.error;
}

/** Presents chunks as a web stream. */
export function readableOf(chunks: Chunks): ReadableStream<Uint8Array> {
  const iterator = blocksOf(chunks, BLOCK_BYTES);
  return new ReadableStream({
    async pull(controller): Promise<void> {
      const next = await iterator.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
  });
}
