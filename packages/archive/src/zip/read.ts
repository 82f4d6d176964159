import {
  checkLimit,
  ListportError,
  placed,
  type Context,
  type FileInput,
  type Member,
} from '@listport/core/adapter-kit';
import { Archive, checkMembers, damaged } from '../archive.js';
import { fromDosTime } from '../dos-time.js';
import { Reader, ZipReader, type FileEntry } from './library.js';
import { readSmallMember } from './small-member.js';
import { pull } from './streams.js';

class InputReader extends Reader<FileInput> {
  constructor(readonly input: FileInput) {
    super(input);
    this.size = input.size;
  }

  override async readUint8Array(offset: number, length: number): Promise<Uint8Array> {
    // The library takes the buffer for its own, and reads it from its start.
    return new Uint8Array(await this.input.read(Math.max(offset, 0), length));
  }
}

function asOwnError(error: unknown, what: string): unknown {
  return error instanceof ListportError || !(error instanceof Error)
    ? error
    : damaged(`${what}: ${error.message || 'its data is corrupt'}.`, error);
}

function memberOfEntry(entry: FileEntry, input: FileInput): Member {
  const path = entry.filename.replaceAll('\\', '/').replace(/^\.?\//, '');
  const size = entry.uncompressedSize;
  return {
    path,
    size,
    modified: fromDosTime(Number(entry.rawLastModDate)),
    async *open(): AsyncGenerator<Uint8Array> {
      try {
        if (entry.encrypted)
          throw new ListportError('unsupported', 'The zip is protected by a password.', {
            remedy: 'Unpack it, and give the folder.',
          });
        const small = await readSmallMember(input, entry);
        if (small) {
          yield small;
          return;
        }
        let seen = 0;
        for await (const chunk of pull((sink) => entry.getData(sink, { checkSignature: true }))) {
          // The limits were checked against the stated size.
          if ((seen += chunk.length) > size) throw damaged('The member is larger than the zip says.');
          yield chunk;
        }
      } catch (error) {
        throw placed(asOwnError(error, 'The member cannot be unpacked'), { file: input.name, part: path });
      }
    },
  };
}

/** Lists a zip. Its members are unpacked when they are read. */
export async function readZip(input: FileInput, context: Context): Promise<Archive> {
  const members: Member[] = [];
  try {
    for await (const entry of new ZipReader(new InputReader(input)).getEntriesGenerator()) {
      if (!entry.directory && !entry.filename.endsWith('\\')) members.push(memberOfEntry(entry, input));
      checkLimit(context.limits, 'entries', members.length, 'The number of members');
    }
  } catch (error) {
    throw asOwnError(error, 'The zip is cut short or damaged');
  }
  checkMembers(
    members,
    input.size,
    members.reduce((sum, { size }) => sum + size, 0),
    context,
  );
  return new Archive('zip', input.name, members);
}
