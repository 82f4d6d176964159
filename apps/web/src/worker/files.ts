import {
  joinPath,
  ListportError,
  millisecondsOf,
  PathMapper,
  portableName,
  splitPath,
  type Chunks,
  type Content,
  type Context,
} from '@listport/core/adapter-kit';
import { zipChunks } from '@listport/archive';
import { filesOf } from '@listport/html/display';
import { itemIn } from './items.js';
import type { Download, FileInfo, FileKey } from './protocol.js';
import type { Chosen } from './selections.js';
import type { Stores } from './stores.js';

/** A blob with no type is saved by a browser, and never shown. */
export async function blobOf(chunks: Chunks): Promise<Blob> {
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  for await (const chunk of chunks) pieces.push(new Uint8Array(chunk));
  return new Blob(pieces, { type: 'application/octet-stream' });
}

export async function fileAt(stores: Stores, key: FileKey): Promise<Blob> {
  const files =
    key.to === 'looseFile' ? stores.display.index.looseFiles : filesOf(await itemIn(await stores.of(key.list), key.id));
  return blobOf(files[key.index]?.content.open() ?? []);
}

export function looseFiles({ display }: Stores): FileInfo[] {
  return display.index.looseFiles.map(({ name, folder, content }, index) => ({
    key: { to: 'looseFile', index },
    name,
    role: folder || 'At the top of the site',
    size: content.size,
  }));
}

/** Zips the current documents and attachments of some items. Their paths start at `top`. */
export async function zipOf({ store, positions }: Chosen, top: string, context: Context): Promise<Download> {
  const { title } = store.display.list;
  const paths = new PathMapper();
  const files: { path: string; content: Content; modified?: number }[] = [];
  for await (const item of store.itemsAt(positions.toSorted((a, b) => a - b))) {
    for (const { kind, name, content, modified = item.modified } of filesOf(item).filter(
      ({ earlier }) => earlier === undefined,
    )) {
      const folder =
        kind === 'document' ? (item.folder ?? '').slice(top.length) : joinPath('Attachments', String(item.id));
      files.push({ path: paths.file(folder, name), content, modified: modified && millisecondsOf(modified) });
    }
  }
  if (files.length === 0) throw new ListportError('usage', 'These items have no files.');
  const members = files.map(({ path, content, modified }, done) => ({
    path,
    modified,
    open(): Chunks {
      context.progress({ phase: 'writing', subject: path, done, total: files.length });
      return content.open();
    },
  }));
  return { name: portableName(`${splitPath(top).name || title}.zip`), blob: await blobOf(zipChunks(members)) };
}
