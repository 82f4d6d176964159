import {
  allWebs,
  hasLeftOutLists,
  itemSpool,
  joinPath,
  mapCarried,
  mapWebs,
  PathMapper,
  UniqueNames,
  unplacedFiles,
  writeJsonForm,
  type Context,
  type List,
  type Output,
  type Site,
  type Web,
} from '@listport/core/adapter-kit';
import { FileWriter, type Destination } from './files.js';
import { METADATA_FILE, METADATA_FORMAT } from './metadata.js';

async function writeList(list: List, writer: FileWriter): Promise<List> {
  for (const { path, system } of list.kind === 'library' ? list.folders : []) if (!system) await writer.folder(path);
  const items = itemSpool(writer.context.scratch);
  for await (const item of list.items) items.add(await writer.item(item));
  return { ...list, items, files: await writer.supportFiles(list.files), extras: await writer.unplaced(list) };
}

export async function writeFolder(given: Site, output: Output, context: Context): Promise<void> {
  const site = mapCarried(given, (node) => {
    const extras = unplacedFiles(node);
    return extras.length > 0 ? { extras } : {};
  });
  const destination: Destination = { output, paths: new PathMapper([METADATA_FILE]), located: new WeakMap() };
  const isWholeSite = !hasLeftOutLists(context) || context.options.supportFiles === true;
  const webs = new Map<string, Pick<Web, 'lists' | 'files'>>();
  await output.makeFolder('');
  for (const web of allWebs(site)) {
    const root = web === site.web ? '' : web.url.replace(site.web.url, '').replace(/^\//, '');
    const titles = new UniqueNames();
    const lists: List[] = [];
    for (const list of web.lists) {
      const folder = joinPath(root, titles.claim(list.title.replaceAll('/', '_') || 'List'));
      lists.push(await writeList(list, new FileWriter(folder, list, destination, context)));
    }
    const files = await new FileWriter(root, undefined, destination, context).supportFiles(
      isWholeSite ? web.files : [],
    );
    webs.set(web.id, { lists, files });
  }
  const extras = await new FileWriter('', undefined, destination, context).unplaced(isWholeSite ? site : {});
  const written = mapWebs({ ...site, extras }, (web) => ({ ...web, ...webs.get(web.id) }));
  await output.writeMember(
    METADATA_FILE,
    writeJsonForm(written, { format: METADATA_FORMAT, locate: (content) => destination.located.get(content) ?? '' }),
  );
}
