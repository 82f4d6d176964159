import {
  allWebs,
  contentOf,
  counted,
  extrasOf,
  joinPath,
  ListportError,
  reportExtra,
  reportFilesWithoutItems,
  type Context,
  type List,
  type Output,
  type Site,
} from '@listport/core/adapter-kit';
import { writeCabinet, writeFolder } from '@listport/archive';
import { writeDocument, type XmlElement } from '@listport/xml';
import { completeSite } from '../complete/site.js';
import { CAML, writeList } from '../schema/lists.js';
import { dataOf, templateNative } from '../template/native.js';
import { shapeOf } from '../template/shape.js';
import { carriedParts, withUpdatedCopies } from './carried-parts.js';
import { FeatureLayout, hostFor } from './features.js';
import { isSavedSite, listTemplateMembers } from './list-template.js';
import { solutionMembers } from './solution.js';

/** A template has one web, so the lists of subsites move into it. */
function flatten(site: Site): Site {
  const webs = allWebs(site);
  const files = webs.flatMap((web) =>
    web.files.map((file) => ({
      ...file,
      folder: joinPath(web.url.slice(site.web.url.length).replace(/^\//, ''), file.folder),
    })),
  );
  const web = {
    ...site.web,
    webs: [],
    files,
    lists: webs.flatMap(({ lists }) => lists),
    fields: webs.flatMap(({ fields }) => fields),
    contentTypes: webs.flatMap(({ contentTypes }) => contentTypes),
  };
  return { ...site, web };
}

function onlyList({ web }: Site, output: Output): List {
  if (web.lists.length === 1) return web.lists[0]!;
  throw new ListportError('list-ambiguous', `This kind of file holds one list, and there are ${web.lists.length}.`, {
    place: { file: output.name },
    remedy: 'Choose one with --list, or write a .wsp.',
  });
}

function reportElements(site: Site, context: Context): void {
  for (const extra of extrasOf(site, CAML).filter((each) => dataOf(each)?.element)) {
    reportExtra(extra, `Not written: each ${extra.kind} of the features.`, context);
  }
}

async function documentRoot(site: Site, output: Output, context: Context): Promise<XmlElement> {
  const reuse = templateNative(site)?.shape === 'document';
  if (!reuse) carriedParts(site, false, context);
  if (reuse || site.web.lists.length === 0) {
    const layout = new FeatureLayout(site, { reuse, base: '' }, context);
    const roots = [...(await layout.elementsParts()).values(), ...layout.schemas.values()];
    if (roots.length === 1 && layout.payloads.size === 0) return roots[0]!;
  }
  const list = onlyList(site, output);
  const { count } = list.items;
  reportElements(site, context);
  if (count > 0)
    context.report('items-dropped', `Not written: ${counted(count, 'item')}.`, {
      place: { list: list.title },
      count,
      remedy: 'A .wsp or a .stp holds rows.',
    });
  return writeList(list, hostFor(site));
}

export async function writeTemplate(given: Site, output: Output, context: Context): Promise<void> {
  const updated = await withUpdatedCopies(given, context);
  const site = await completeSite(flatten(updated), (list) => templateNative(list) !== undefined, context);
  const shape = shapeOf(output);
  if (shape === 'document')
    return output.writeFile(contentOf(writeDocument(await documentRoot(site, output, context))).open());
  if (shape === 'folder') return writeFolder(await solutionMembers(site, shape, context), output);
  if (shape === 'solution') return writeCabinet(await solutionMembers(site, shape, context), output, context);
  if (!isSavedSite(site)) {
    onlyList(site, output);
    reportFilesWithoutItems(site.web.files, context);
  }
  reportElements(site, context);
  return writeCabinet(await listTemplateMembers(site, context), output, context);
}
