import type { Context } from '../adapter/context.js';
import { ListportError } from '../diagnostics/error.js';
import type { Content } from '../model/carried.js';
import { itemsOf, type Item } from '../model/items.js';
import type { Site } from '../model/site.js';
import { allLists } from '../model/traverse.js';
import { fromBase64 } from '../streams/base64.js';
import type { Chunks } from '../streams/bytes.js';
import { itemSpool } from '../streams/item-spool.js';
import { storedContent, type Stored } from '../streams/scratch.js';
import type { Spool } from '../streams/spool.js';
import { counted } from '../text/names.js';
import { schemaError } from './check.js';
import { JSON_FORM_VERSION, type ContentReference } from './form.js';
import { upgradeVersion1 } from './version-1/upgrade.js';

/** How to read the JSON form. */
export interface JsonFormSource {
  /** The name that the document must give its format. */
  format: string;
  /** Finds a file's bytes. Without it they are in the document. */
  find?: (ref: string) => Content;
}

const OPAQUE = new Set(['native', 'data', 'values']);
const ITEMS_PATH = /^site\/web(\/webs\/\d+)*\/lists\/\d+\/items$/;

function invalid(message: string, remedy?: string): ListportError {
  return new ListportError('content-invalid', message, { remedy });
}

function attachContents(node: unknown, find: (reference: ContentReference) => Content): void {
  if (typeof node !== 'object' || node === null) return;
  for (const [key, value] of Object.entries(node)) {
    if (key === 'content') Object.assign(node, { content: find(value as ContentReference) });
    else if (!OPAQUE.has(key)) attachContents(value, find);
  }
}

function checkHeader(document: unknown, format: string): asserts document is { version: number; site: unknown } {
  const { format: stated, version } = (document ?? {}) as { format?: unknown; version?: unknown };
  if (stated !== format)
    throw invalid(
      `The JSON does not have "format": "${format}".`,
      'Only JSON that Listport wrote, or that follows its schema, can be read.',
    );
  if (version !== JSON_FORM_VERSION && version !== 1) {
    throw new ListportError(
      'unsupported',
      `The format version is ${JSON.stringify(version) ?? 'missing'}, and this release reads versions 1 to ${JSON_FORM_VERSION}.`,
      {
        remedy: 'If a later release wrote it, upgrade Listport.',
      },
    );
  }
}

/** Reads the JSON form as a stream, and checks it against its schema. */
export async function readJsonForm(chunks: Chunks, source: JsonFormSource, context: Context): Promise<Site> {
  const [{ checkItem, checkSite }, { parseJson }] = await Promise.all([
    import('./checks.generated.js'),
    import('./parse.js'),
  ]);
  const spools = new Map<unknown, { spool: Spool<Item>; ids: Set<number> }>();
  const embedded = new Map<string, { pieces: Stored[]; size: number }>();
  const references: ContentReference[] = [];
  // Held back until the version is known: a later version may break this schema on purpose.
  let fault: ListportError | undefined;

  // The bytes can come after the item that refers to them.
  const find = (reference: ContentReference): Content => {
    if (source.find) return source.find(reference.ref);
    references.push(reference);
    const stored = (): Content =>
      storedContent(embedded.get(reference.ref)?.pieces ?? [], embedded.get(reference.ref)?.size ?? 0);
    return {
      get size(): number {
        return stored().size;
      },
      open: () => stored().open(),
    };
  };

  const takeItem = (value: unknown, array: unknown[], path: string): void => {
    const list = spools.get(array) ?? { spool: itemSpool(context.scratch), ids: new Set<number>() };
    spools.set(array, list);
    const pointer = `/${path}/${list.spool.count}`;
    fault ??= schemaError(checkItem, value, pointer);
    if (fault) return;
    const item = value as Item;
    if (list.ids.has(item.id))
      fault = invalid(
        `${pointer} has the ID ${item.id}, as an earlier item does.`,
        'Give each item of a list its own ID.',
      );
    list.ids.add(item.id);
    attachContents(item, find);
    list.spool.add(item);
  };

  const takePiece = (value: unknown, ref: string): void => {
    const bytes = typeof value === 'string' ? fromBase64(value) : undefined;
    const content = embedded.get(ref) ?? { pieces: [], size: 0 };
    embedded.set(ref, content);
    if (!bytes) fault ??= invalid(`/contents/${ref} is not base64.`);
    else {
      content.pieces.push(context.scratch.put(bytes));
      content.size += bytes.length;
    }
  };

  const document = await parseJson(
    chunks,
    (value, array, path) => {
      if (path.length === 2 && path[0] === 'contents') takePiece(value, String(path[1]));
      else if (path.at(-1) === 'items' && ITEMS_PATH.test(path.join('/'))) takeItem(value, array, path.join('/'));
      else return false;
      return true;
    },
    context,
  );

  checkHeader(document, source.format);
  fault ??= schemaError(checkSite, document.site, '/site');
  if (fault) throw fault;
  const site = document.site as Site;
  attachContents(site, find);
  const absent = references.find(({ ref, size }) => size > 0 && !embedded.has(ref));
  if (absent)
    throw invalid(
      `/contents has no entry "${absent.ref}", which a file refers to.`,
      'An entry is an array of base64 texts.',
    );
  const referred = new Set(references.map(({ ref }) => ref));
  for (const [ref, { size }] of [...embedded].filter(([name]) => !referred.has(name))) {
    const message = `No file refers to the ${counted(size, 'byte')} of /contents/${ref}, so they are not read.`;
    if (size > 0) context.report('input-skipped', message);
  }
  for (const list of allLists(site)) list.items = spools.get(list.items)?.spool ?? itemsOf([]);
  return document.version === 1 ? upgradeVersion1(site) : site;
}
