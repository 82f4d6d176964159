import { writeCabinet, writeFolder } from '@listport/archive';
import {
  allWebs,
  counted,
  extrasOf,
  isFromVersion1,
  joinPath,
  ListportError,
  mapItems,
  mapLists,
  reportExtra,
  reportFilesWithoutItems,
  type Carried,
  type Context,
  type Item,
  type List,
  type Output,
  type Site,
} from '@listport/core/adapter-kit';
import type { XmlElement } from '@listport/xml';
import { completeSite, withLegalNames } from '../complete/site.js';
import { askedRelease } from '../releases/options.js';
import { CAML, camlSources, writeList } from '../schema/lists.js';
import { FurtherRows } from '../template/long-rows.js';
import { dataOf, templateNative, type Shape } from '../template/native.js';
import { shapeOf } from '../template/shape.js';
import { carriedParts, withUpdatedCopies } from './carried-parts.js';
import { FeatureLayout, hostFor } from './features.js';
import { withFeatureViews } from './like-real.js';
import { isSavedSite, listTemplateMembers } from './list-template.js';
import { solutionMembers } from './solution.js';
import { TemplateVersions } from './versions.js';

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

async function documentRoot(site: Site, further: FurtherRows, output: Output, context: Context): Promise<XmlElement> {
  const reuse = templateNative(site)?.shape === 'document';
  if (!reuse) carriedParts(site, false, context);
  if (reuse || site.web.lists.length === 0) {
    const layout = new FeatureLayout(site, { reuse, base: '', further }, context);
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
  const schema = writeList(list, hostFor(site));
  return templateNative(list) ? schema : withFeatureViews(schema, list);
}

const withoutSource = <T extends Carried>(node: T): T => {
  const { [CAML]: _source, ...native } = node.native ?? {};
  return { ...node, native };
};

/** A saved list and a feature's list differ as two formats do, so each is made anew for the other. */
function withoutOtherShape(site: Site, shape: Shape, context: Context): Site {
  const isSaved = (list: List): boolean =>
    isFromVersion1(list) ? templateNative(site)?.shape === 'listTemplate' : camlSources.of(list, 'saved') !== undefined;
  const bare = (item: Item): Item => ({
    ...withoutSource(item),
    file: item.file && withoutSource(item.file),
    attachments: item.attachments?.map(withoutSource),
  });
  return mapLists(site, (list) => {
    if (!templateNative(list) || isSaved(list) === (shape === 'listTemplate')) return list;
    context.report('plumbing-dropped', 'Not written: settings that only the other kind of template knows.', {
      place: { list: list.title },
    });
    return { ...withoutSource(list), files: list.files.map(withoutSource), items: mapItems(list.items, bare) };
  });
}

async function write(
  site: Site,
  shape: Shape,
  output: Output,
  versions: TemplateVersions,
  context: Context,
): Promise<void> {
  if (shape === 'document') {
    const [further, isGenerated] = [new FurtherRows(), templateNative(site)?.shape !== shape];
    const root = await documentRoot(site, further, output, context);
    return output.writeFile(further.part('', root, (given) => versions.finish(given, isGenerated)).open());
  }
  if (shape === 'folder') return writeFolder(await solutionMembers(site, shape, versions, context), output);
  if (shape === 'solution') return writeCabinet(await solutionMembers(site, shape, versions, context), output, context);
  if (!isSavedSite(site)) {
    onlyList(site, output);
    reportFilesWithoutItems(site.web.files, context);
  }
  reportElements(site, context);
  return writeCabinet(await listTemplateMembers(site, versions.finish, context), output, context);
}

export async function writeTemplate(given: Site, output: Output, context: Context): Promise<void> {
  const shape = shapeOf(output);
  const isNative = (list: List): boolean => templateNative(list) !== undefined;
  const updated = await withUpdatedCopies(await withLegalNames(given, isNative, context), context);
  const site = await completeSite(
    withoutOtherShape(flatten(updated), shape, context),
    isNative,
    context,
    askedRelease(context),
  );
  const versions = new TemplateVersions(site, context);
  await write(site, shape, output, versions, context);
  versions.report();
}
