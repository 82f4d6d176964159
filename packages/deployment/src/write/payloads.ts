import {
  extrasOf,
  isContainedPath,
  reportExtra,
  UniqueNames,
  type Context,
  type FileVersion,
  type Site,
} from '@listport/core/adapter-kit';
import type { NewMember } from '@listport/archive';
import { DEPLOYMENT, deploymentNative } from '../format/native.js';

/** Names the parts that hold the bytes of files. */
export class Payloads {
  readonly members: NewMember[] = [];
  readonly #names = new UniqueNames();
  #last: { content: unknown; name: string } | undefined;
  #count = 0;

  /** `keepsNames` is for a folder, where a migration package's own names can stay. */
  constructor(
    site: Site,
    readonly keepsNames: boolean,
    context: Context,
  ) {
    for (const extra of extrasOf(site, DEPLOYMENT)) {
      const { name, kind, content } = extra;
      if (!content) continue;
      if (this.#names.has(name))
        reportExtra(extra, `Two packages have the ${kind} ${name}. The first is written.`, context);
      else this.members.push({ path: this.#names.claim(name), open: () => content.open() });
    }
  }

  name(file: FileVersion): string {
    // The current state of a file can be written twice in a row: at the top and among its versions.
    if (this.#last?.content === file) return this.#last.name;
    let name = this.keepsNames ? deploymentNative(file)?.payload : undefined;
    while (name === undefined || this.#names.has(name) || !isContainedPath(name))
      name = `${(this.#count++).toString(16).toUpperCase().padStart(8, '0')}.dat`;
    const { content } = file;
    this.members.push({ path: this.#names.claim(name), open: () => content.open() });
    this.#last = { content: file, name };
    return name;
  }
}
