// Writes the archive's files, and keeps the sum of each.
import { contentOf, readBytes, type Content, type Output } from '@listport/core/adapter-kit';
import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';

export const SUMS_FILE = 'SHA256SUMS';
/** Up to this size a file is summed in one piece, by the platform, which is several times faster than a script. */
const LARGEST_WHOLE = 8 << 20;
const encoder = new TextEncoder();

export class ArchiveFiles {
  readonly #sums = new Map<string, string>();

  constructor(readonly output: Output) {}

  async text(path: string, text: string): Promise<void> {
    await this.#whole(path, encoder.encode(text));
  }

  async content(path: string, content: Content, modified?: number): Promise<void> {
    if (content.size <= LARGEST_WHOLE) {
      return this.#whole(path, await readBytes(content.open()), modified);
    }
    const hash = sha256.create();
    async function* summed(): AsyncGenerator<Uint8Array> {
      for await (const piece of content.open()) {
        hash.update(piece);
        yield piece;
      }
    }
    await this.output.writeMember(path, summed(), modified);
    this.#sums.set(path, bytesToHex(hash.digest()));
  }

  /** Writes the list that `sha256sum -c` checks. */
  async finish(): Promise<void> {
    const lines = [...this.#sums.keys()].sort().map((path) => `${this.#sums.get(path)}  ${path}\n`);
    await this.output.writeMember(SUMS_FILE, contentOf(lines.join('')).open());
  }

  async #whole(path: string, bytes: Uint8Array<ArrayBuffer>, modified?: number): Promise<void> {
    // A page that is served without TLS has no `subtle`.
    const sum = (globalThis.crypto.subtle as SubtleCrypto | undefined)?.digest('SHA-256', bytes);
    await this.output.writeMember(path, [bytes], modified);
    this.#sums.set(path, bytesToHex(sum ? new Uint8Array(await sum) : sha256(bytes)));
  }
}
