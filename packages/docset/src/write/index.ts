import {
  allLists,
  asRead,
  factsOf,
  isLookup,
  isSameData,
  joinPath,
  keepLookupTexts,
  ListportError,
  nativeOf,
  outputExtension,
  PathMapper,
  separatePaths,
  type Context,
  type Item,
  type List,
  type Output,
  type Site,
} from '@listport/core/adapter-kit';
import { zipChunks } from '@listport/archive';
import { calculateColumns } from '@listport/query';
import { reportForbiddenCharacters } from '@listport/caml/embedding';
import type { XmlElement } from '@listport/xml';
import { DOCSET, sources } from '../format/package.js';
import { manifestWriter } from './manifests.js';
import { legalPartName, setMembers } from './package.js';
import { findSets, type DocumentSet } from './sets.js';

function reportLibrary(list: List, sets: readonly DocumentSet[], context: Context): void {
  const place = { list: list.title };
  for (const { item } of sets.flatMap((set) => [set, ...set.entries])) {
    reportForbiddenCharacters(list, item, context);
    for (const { name, title } of list.fields.filter(
      (field) => isLookup(field) && Object.hasOwn(item.values, field.name),
    )) {
      context.report(
        'docset/lookup-ignored',
        `"${title}" is a lookup. Its values are written, and an import ignores them.`,
        { kind: 'warning', place: { ...place, field: name } },
      );
    }
  }
  const isNative = nativeOf(list, DOCSET) !== undefined;
  const was = asRead(list);
  if (!isNative || was.title !== list.title || was.url !== list.url) {
    context.report('list-renamed', "Not written: the library's title.", { place, kind: 'plumbing' });
  }
  if (isNative && isSameData(was.fields.map(factsOf), list.fields.map(factsOf))) return;
  context.report(
    'field-types-dropped',
    "Not written: the fields' display names. A property has an internal name and a SharePoint type.",
    { place },
  );
  context.report('fields-dropped', 'Not written: the fields that have no value.', { place });
  context.report('defaults-added', 'Files and folders with no content type were given the plain one.');
}

function librariesOf(site: Site, context: Context): List[] {
  const libraries = allLists(site).filter(({ kind }) => kind === 'library');
  if (libraries.length === 0)
    throw new ListportError('unsupported', 'A document set holds documents, and the input has no library.', {
      remedy: 'Write its lists as xlsx, csv or sqlite.',
    });
  const filled = libraries.filter(({ items }) => items.count > 0);
  const written =
    filled.length > 0 ? filled : [libraries.find(({ url }) => !url.startsWith('_catalogs/')) ?? libraries[0]!];
  for (const { title, kind, items } of allLists(site).filter((list) => !written.includes(list))) {
    context.report(
      'lists-dropped',
      `Not written: ${kind === 'library' ? 'an empty library' : 'a list that is not a library'}.`,
      { place: { list: title }, kind: items.count === 0 ? 'plumbing' : 'loss' },
    );
  }
  return written;
}

export async function writeSets(given: Site, output: Output, context: Context): Promise<void> {
  const site = await keepLookupTexts()(await calculateColumns()(given, context), context);
  const people = [...site.groups, ...site.users];
  const namesOf = (given: typeof people): Map<number, string> => new Map(given.map(({ id, name }) => [id, name]));
  const libraries = librariesOf(site, context);
  const isFile = outputExtension(output) === '.zip';
  const paths = new PathMapper();
  for (const list of libraries) {
    const sets = await findSets(await separatePaths(list, context, { legalName: legalPartName }), context);
    if (isFile && (sets.length > 1 || libraries.length > 1)) {
      throw new ListportError('list-ambiguous', 'A package holds one document set, and the input has more.', {
        remedy: 'Choose a library with --list, or write a folder of packages with --to docset.',
      });
    }
    reportLibrary(list, sets, context);
    const write = manifestWriter(list, namesOf(people), context.timeZone);
    const writeAsRead = manifestWriter(asRead(list), namesOf(people.map(asRead)), 'UTC');
    // A reader numbers the set and its entries from 1, in order.
    const withIds =
      sets.length > 1 ||
      sets.some(({ item, entries }) => item.id !== 1 || entries.some((entry, index) => entry.item.id !== index + 2));
    const manifestOf = (item: Item): XmlElement =>
      sources.restore(item, write(item, withIds), (was) => writeAsRead(was, true));
    for (const set of sets) {
      const chunks = zipChunks(setMembers(set, manifestOf));
      if (isFile) {
        await output.writeFile(chunks);
        continue;
      }
      const [folder, name] = [libraries.length > 1 ? list.title : '', `${set.item.name}.zip`];
      const path = paths.file(folder, name);
      if (path !== joinPath(folder, name))
        context.report('file-renamed', `"${joinPath(folder, name)}" is written as "${path}".`, {
          place: { list: list.title },
        });
      await output.writeMember(path, chunks);
    }
  }
}
