import { ListportError } from '@listport/core';
import type { NewMembers } from '../archive.js';
import { toDosTime } from '../dos-time.js';
import { pull, readableOf } from './streams.js';

/** Streams a zip. It has none of the 64-bit extensions, which Office does not read in all its versions. */
export async function* zipChunks(members: NewMembers): AsyncGenerator<Uint8Array> {
  const { ZipWriter } = await import('./library.js');
  try {
    yield* pull(async (sink) => {
      const zip = new ZipWriter(sink, { zip64: false, extendedTimestamp: false, dataDescriptorSignature: true });
      for await (const member of members)
        await zip.add(member.path, readableOf(member.open()), { rawLastModDate: toDosTime(member.modified) });
      await zip.close();
    });
  } catch (cause) {
    if (!(cause instanceof Error) || !/zip64/i.test(cause.message)) throw cause;
    throw new ListportError('unsupported', 'The output would pass the 4 GB or 65,535 members that a zip holds.', {
      cause,
      remedy: 'Choose fewer lists with --list.',
    });
  }
}
