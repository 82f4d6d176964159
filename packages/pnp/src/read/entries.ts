// Rows, files and folders all become items. This gives them one form.
import {
  decodeBytes,
  extensionOf,
  joinPath,
  ListportError,
  readBytes,
  splitPath,
  type Place,
} from '@listport/core/adapter-kit';
import { flagOf } from '@listport/caml/embedding';
import { childOf, childrenOf, element, groupElement, positionOf, textOf, type XmlElement } from '@listport/xml';
import type { Documents, Placed } from './documents.js';
import type { Tokens } from './tokens.js';

/** What becomes an item. */
export interface Entry extends Placed {
  kind: 'row' | 'file' | 'folder';
  /** Of a file or a folder, from its list. */
  path?: string;
  /** The ID that the engine gives it. */
  number: number;
}

/** Returns the values of a row, a file or a folder, by the names that it gives its columns. */
export function textsOf(source: XmlElement): [name: string, text: string][] {
  if (source.name === 'DataRow')
    return childrenOf(source, 'DataValue').map((each) => [each.attributes.FieldName ?? '', textOf(each)]);
  return childrenOf(childOf(source, 'Properties'), 'Property').map(({ attributes }) => [
    attributes.Key ?? '',
    attributes.Value ?? '',
  ]);
}

/** Gives each folder of a list before those inside it. */
export function* foldersIn(
  parent: XmlElement | undefined,
  tokens: Tokens,
  above: string = '',
): Generator<Placed & { path: string }> {
  for (const source of childrenOf(parent, 'Folder')) {
    const path = joinPath(
      above,
      tokens
        .resolve(source.attributes.Name ?? '')
        .split(/[/\\]/)
        .filter(Boolean)
        .join('/'),
    );
    yield { source, path, place: positionOf(source) };
    yield* foldersIn(source, tokens, path);
  }
}

/** Reads the JSON file that gives the files of a directory their values. It has an object for each file's path. */
async function mappingOf(name: string, place: Place, { store, context }: Documents): Promise<Map<string, object>> {
  const member = await store.find(name, place);
  if (!member) context.report('input-skipped', `The values in "${name}" are absent.`, { place });
  try {
    const parsed: unknown = member ? JSON.parse(decodeBytes(await readBytes(member.open()))) : {};
    return new Map(
      Object.entries(parsed as Record<string, object>).map(([path, own]) => [
        path.replaceAll('\\', '/').toLowerCase(),
        own,
      ]),
    );
  } catch (cause) {
    if (cause instanceof ListportError) throw cause;
    throw new ListportError('content-invalid', 'This is not a JSON object of files and their values.', {
      place: { part: name },
      cause,
    });
  }
}

/** Gives a `File` for each file that a `Directory` stands for. */
async function* filesOfDirectory(
  { source, place }: Placed,
  documents: Documents,
  tokens: Tokens,
): AsyncGenerator<Placed> {
  const own = tokens.resolveElement(source);
  const { Src = '', IncludedExtensions, ExcludedExtensions, MetadataMappingFile, Overwrite, Level } = own.attributes;
  const isAmong = (path: string, patterns: string): boolean =>
    patterns
      .split(',')
      .some((each) => ['*.*', `*${extensionOf(path).toLowerCase()}`].includes(each.trim().toLowerCase()));
  const mapping = MetadataMappingFile ? await mappingOf(MetadataMappingFile, place, documents) : undefined;
  const paths = await documents.store.list(Src, place);
  if (paths.length === 0)
    documents.context.report('input-skipped', `The folder "${Src}" is absent or empty.`, { place });
  for (const path of paths) {
    if (path.includes('/') && !flagOf(own, 'Recursive')) continue;
    if (!isAmong(path, IncludedExtensions || '*.*') || isAmong(path, ExcludedExtensions ?? '')) continue;
    const src = joinPath(Src.replaceAll('\\', '/'), path);
    const values = Object.entries(mapping?.get(src.toLowerCase()) ?? {}).map(([Key, Value]) =>
      element('Property', { Key, Value: String(Value) }),
    );
    const attributes = {
      Src: src,
      Folder: joinPath(source.attributes.Folder, splitPath(path).folder),
      Overwrite,
      Level,
    };
    yield {
      place,
      source: element('File', attributes, [groupElement('Properties', values), childOf(source, 'Security')]),
    };
  }
}

/** Gives the files of a template in the order in which they go up. */
export async function* filesOf(documents: Documents, tokens: Tokens): AsyncGenerator<Placed> {
  const files = childOf(documents.template, 'Files');
  yield* documents.children(files, 'File');
  for await (const directory of documents.children(files, 'Directory'))
    yield* filesOfDirectory(directory, documents, tokens);
}
