import {
  allLists,
  allWebs,
  baseName,
  contentOf,
  createList,
  createSite,
  createWeb,
  dateAt,
  foldersAt,
  itemsOf,
  listFolder,
  ListportError,
  mapRecords,
  placed,
  readJsonForm,
  splitPath,
  type Content,
  type Context,
  type Field,
  type Input,
  type File,
  type Item,
  type List,
  type Member,
  type Site,
} from '@listport/core/adapter-kit';
import { METADATA_FILE, METADATA_FORMAT } from './metadata.js';

const FIELDS: Field[] = [
  { name: 'FileLeafRef', title: 'Name', type: 'text', shows: 'name', builtIn: true },
  { name: 'Modified', title: 'Modified', type: 'dateTime', shows: 'modified', builtIn: true, readOnly: true },
];

function libraryOf(title: string, files: readonly Member[], emptyFolders: readonly string[]): List {
  const folders = foldersAt([...emptyFolders, ...files.map(({ path }) => splitPath(path).folder)]);
  const entries = [
    ...folders.map(({ path }) => ({ path, member: undefined })),
    ...files.map((member) => ({ path: member.path, member })).sort((a, b) => (a.path < b.path ? -1 : 1)),
  ];
  const items = entries.map(({ path, member }, index): Item => {
    const { folder, name } = splitPath(path);
    const id = index + 1;
    if (!member) return { id, folder: folder || undefined, values: {}, name, isFolder: true };
    const modified =
      member.modified === undefined ? undefined : dateAt(Math.floor(member.modified / 1000) * 1000, 'utc');
    const file: File = { name, modified, content: { size: member.size, open: () => member.open() } };
    return { id, folder: folder || undefined, values: {}, modified, file };
  });
  return createList({ title, kind: 'library', fields: structuredClone(FIELDS), folders, items: itemsOf(items) });
}

async function readWritten(metadata: Member, files: readonly Member[], context: Context): Promise<Site> {
  // macOS can hand back a name in another normal form.
  const members = new Map(files.map((member) => [member.path.normalize(), member]));
  const unused = new Set(files.filter((member) => member !== metadata));
  const gone = contentOf('');
  const find = (ref: string): Content => {
    const member = members.get(ref.normalize());
    if (member) unused.delete(member);
    else
      context.report('input-skipped', `The metadata names "${ref}", which is not in the folder.`, {
        remedy: 'Restore the file, or go on without it.',
      });
    return member ? { size: member.size, open: () => member.open() } : gone;
  };
  const site = await readJsonForm(metadata.open(), { format: METADATA_FORMAT, find }, context).catch(
    (error: unknown) => {
      throw placed(error, { part: metadata.path });
    },
  );
  if (unused.size > 0) site.web.lists.push(libraryOf('Added files', [...unused], []));
  const present = <T extends { content: Content }>(own: T[] | undefined): T[] | undefined =>
    own?.filter(({ content }) => content !== gone);
  for (const holder of [...allWebs(site), ...allLists(site)]) holder.files = present(holder.files) ?? [];
  site.extras = site.extras?.filter(({ content }) => content !== gone);
  return mapRecords(site, {
    node(node) {
      const { file, attachments, versions } = node as Partial<Item>;
      const kept =
        'content' in node
          ? { versions: present(versions as unknown as { content: Content }[] | undefined) }
          : { attachments: present(attachments) };
      return {
        ...node,
        ...('values' in node || 'content' in node ? kept : {}),
        ...(file?.content === gone && { file: undefined, name: file.name }),
      };
    },
  });
}

export async function readFolder(input: Input, context: Context): Promise<Site> {
  if (input.kind !== 'folder') throw new ListportError('format-unknown', 'This is a file, not a folder.');
  const { files, folders } = await listFolder(input, context);
  const metadata = files.find(({ path }) => path === METADATA_FILE);
  if (metadata) return readWritten(metadata, files, context);
  const name = baseName(input.name);
  return createSite(createWeb({ lists: [libraryOf(/^[./\\]*$/.test(name) ? 'Documents' : name, files, folders)] }));
}
