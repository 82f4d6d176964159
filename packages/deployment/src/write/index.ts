import {
  allLists,
  allWebs,
  baseName,
  contentOf,
  foldersAt,
  guidFromName,
  mapWebs,
  nativeOf,
  optionsIn,
  outputExtension,
  type Context,
  type Output,
  type Site,
  type Web,
} from '@listport/core/adapter-kit';
import { writeCabinet, writeFolder, type NewMember } from '@listport/archive';
import { completeSite, templateName, templateOf } from '@listport/caml/embedding';
import { childOf, writeDocument, type AttributeValues, type XmlElement } from '@listport/xml';
import { Copies } from '@listport/xml/kept';
import { carriedParts, deploymentNative, REPAIRS, sources } from '../format/native.js';
import { DEPLOYMENT_OPTIONS } from '../format/options.js';
import { RELEASES, SYSTEM_ACCOUNT } from '../format/parts.js';
import { MANIFEST_COPIES } from './copies.js';
import { updateLookupMap } from './lookup-map.js';
import { BYTE_ORDER_MARK, manifestMembers, manifestRoot } from './manifests.js';
import { ObjectWriter, writesWeb } from './objects.js';
import { ObjectSorter } from './order.js';
import { withPages } from './pages.js';
import { PackageParts, startPart } from './parts.js';
import { Payloads } from './payloads.js';
import { usersPart } from './people.js';
import { References } from './references.js';
import { Addresses } from './scope.js';

const MANIFEST_BYTES = 256 << 20;

/** Gives a web from another format the folders that its files and lists lie in. */
function withFolders(web: Web, site: Site): Web {
  if (deploymentNative(web)) return web;
  const isWritten = writesWeb(web, site);
  const paths = [
    ...web.files.map(({ folder }) => folder),
    ...(isWritten ? web.lists.map(({ url }) => url.replace(/\/?[^/]*$/, '')) : []),
  ];
  const known = new Set([...web.folders.map(({ path }) => path), ...web.lists.map(({ url }) => url)]);
  return {
    ...web,
    folders: [
      ...web.folders,
      ...[...(isWritten ? [{ path: '' }] : []), ...foldersAt(paths)].filter(({ path }) => !known.has(path)),
    ],
  };
}

/** Days are written as midnights in the given zone, so a web from another format must say that it is in that zone. */
function withTimeZone(web: Web, site: Site, { givenTimeZone }: Context): Web {
  return deploymentNative(web) || !writesWeb(web, site) ? web : { ...web, timeZone: web.timeZone ?? givenTimeZone };
}

function reportUnwritten(site: Site, majorVersion: number, context: Context): void {
  for (const web of allWebs(site)) {
    if (!writesWeb(web, site) && (web.title || web.description || web.language || web.timeZone))
      context.report(
        'web-settings-dropped',
        'A package of lists does not hold the title, description, language or time zone of their site.',
      );
  }
  const count = site.users.filter((user) => user.login === undefined && !deploymentNative(user)).length;
  if (count > 0) {
    const message = 'A package needs a login for each user, so those who had none were given their names.';
    context.report('users-dropped', message, { kind: 'note', count, remedy: 'Give them logins with a user map.' });
  }
  for (const list of allLists(site).filter((each) => !deploymentNative(each))) {
    const place = { list: list.title };
    for (const { name, title, validation } of list.fields.filter((field) => field.validation)) {
      const message = `Not written: the rule ${validation?.formula} of "${title}", which a manifest's schema does not allow.`;
      context.report('field-settings-dropped', message, {
        place: { ...place, field: name },
        kind: 'loss',
        remedy: 'A .wsp or a .stp keeps it.',
      });
    }
    if (!templateName(templateOf(list)))
      context.report(
        'list-settings-dropped',
        `The list template ${list.template} has no name in a manifest, so a plain one is written.`,
        { place },
      );
    if (list.validation && majorVersion < 14)
      context.report('list-settings-dropped', "SharePoint 2007 has no place for a list's validation rule.", {
        place,
        kind: 'loss',
      });
  }
}

function versionFor(site: Site, context: Context): AttributeValues {
  const { sharepoint } = optionsIn(DEPLOYMENT_OPTIONS, context);
  const asked = nativeOf<{ schemaVersion: string }>(site, REPAIRS)?.schemaVersion;
  return { ...(sharepoint && RELEASES[sharepoint]), ...(asked && { Version: asked }) };
}

export async function writePackage(given: Site, output: Output, context: Context): Promise<void> {
  const updated = new Copies(given, MANIFEST_COPIES, context).updatedSite();
  const completed = await completeSite(updated, (list) => deploymentNative(list) !== undefined, context);
  const site = mapWebs(completed, (web) =>
    withFolders(
      { ...withTimeZone(web, completed, context), lists: web.lists.map((list) => withPages(list, web)) },
      completed,
    ),
  );
  const native = deploymentNative(site);
  const isCabinet = outputExtension(output) === '.cmp';
  const version = versionFor(site, context);
  const majorVersion = Number.parseInt(
    String(
      version.Version ?? childOf(carriedParts(site, 'SystemData.xml')[0], 'SchemaVersion')?.attributes.Version ?? 15,
    ),
    10,
  );
  reportUnwritten(site, majorVersion, context);
  if (!native)
    context.report(
      'defaults-added',
      'Lists were given the built-in fields, content types, views and pages that they lacked.',
    );

  const payloads = new Payloads(site, !isCabinet, context);
  const lists = allLists(site);
  const base = {
    siteId: native?.siteId ?? guidFromName(`site:${site.web.id}`),
    addresses: new Addresses(),
    addressesAsRead: new Addresses(),
    timeZone: context.timeZone,
    majorVersion,
    payload: payloads.name.bind(payloads),
  };
  const root = sources.write(site, manifestRoot, 'manifest');
  const sorter = new ObjectSorter(
    root,
    native !== undefined && lists.every((list) => deploymentNative(list)?.package === native.package),
    context.scratch,
  );
  const references = new References(new Set(lists.map(({ id }) => id)), context);
  await new ObjectWriter(site, base, sorter, references, context).write();

  const known = new Set([0, SYSTEM_ACCOUNT, ...[...site.users, ...site.groups].map(({ id }) => id)]);
  const strangers = [...references.people]
    .filter(([id]) => !known.has(id))
    .map(([id, name]) => ({ id, name: name ?? String(id) }));
  const lookups = startPart(site, 'LookupListMap.xml');
  await updateLookupMap(lookups, site, references, base);
  const parts = new PackageParts(site, base.addresses);
  const part = (path: string, tree: XmlElement): NewMember => ({
    path,
    open: () => contentOf(BYTE_ORDER_MARK + writeDocument(tree, { keepForbidden: native !== undefined })).open(),
  });
  const optional = (path: 'LookupListMap.xml' | 'ViewFormsList.xml', tree: XmlElement): NewMember[] =>
    !native || tree.children.length + carriedParts(site, path).length > 0 ? [part(path, tree)] : [];
  const { maxSize } = optionsIn(DEPLOYMENT_OPTIONS, context);

  async function* members(): AsyncGenerator<NewMember> {
    yield* payloads.members;
    const manifests: string[] = [];
    for await (const manifest of manifestMembers(root, sorter.texts(), Math.min(maxSize ?? Infinity, MANIFEST_BYTES))) {
      manifests.push(manifest.path);
      yield manifest;
    }
    yield part('ExportSettings.xml', parts.exportSettings(baseName(output.name)));
    yield* optional('LookupListMap.xml', lookups);
    yield part('Requirements.xml', parts.requirements());
    yield part('RootObjectMap.xml', parts.rootObjects());
    yield part((!isCabinet && native?.usersPart) || 'UserGroup.xml', usersPart(site, strangers));
    yield* optional('ViewFormsList.xml', parts.viewForms());
    // It comes last, so that a reader can tell a series that lacks its last cabinet.
    yield part('SystemData.xml', parts.systemData(version, manifests, sorter.count));
  }
  await (isCabinet ? writeCabinet(members(), output, context, { maxSize }) : writeFolder(members(), output));
}
