import { writeCabinet, writeFolder, type NewMember } from '@listport/archive';
import { completeSite, templateName, templateOf, withLegalNames } from '@listport/caml/embedding';
import {
  allLists,
  allWebs,
  baseName,
  contentOf,
  foldersAt,
  guidFromName,
  listed,
  mapWebs,
  optionsIn,
  outputExtension,
  SYSTEM_ACCOUNT,
  type Context,
  type List,
  type Output,
  type Site,
  type User,
  type Web,
} from '@listport/core/adapter-kit';
import { writeDocument, type XmlElement } from '@listport/xml';
import { Copies } from '@listport/xml/kept';
import { carriedParts, deploymentNative, sources } from '../format/native.js';
import { DEPLOYMENT_OPTIONS } from '../format/options.js';
import { MANIFEST_COPIES } from './copies.js';
import { updateLookupMap } from './lookup-map.js';
import { BYTE_ORDER_MARK, manifestMembers, manifestRoot } from './manifests.js';
import { ObjectWriter, writesWeb } from './objects.js';
import { ObjectSorter } from './order.js';
import { withDocuments, withoutGalleries, withRulesJoined } from './other-formats.js';
import { withPages } from './pages.js';
import { PackageParts, startPart } from './parts.js';
import { Payloads } from './payloads.js';
import { usersPart } from './people.js';
import { References } from './references.js';
import { Target } from './releases.js';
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

function reportUnwritten(site: Site, context: Context): void {
  for (const web of allWebs(site)) {
    if (!writesWeb(web, site) && (web.title || web.description || web.language || web.timeZone))
      context.report(
        'web-settings-dropped',
        'A package of lists does not hold the title, description, language or time zone of their site.',
      );
  }
  for (const list of allLists(site).filter((each) => !deploymentNative(each) && !templateName(templateOf(each)))) {
    const message = `The list template ${list.template} has no name in a manifest, so a plain one is written.`;
    context.report('list-settings-dropped', message, { place: { list: list.title } });
  }
}

function reportMissingLogins(people: readonly User[], context: Context): void {
  const lacking = people.filter((user) => user.login === undefined && user.id !== SYSTEM_ACCOUNT && !sources.of(user));
  if (lacking.length === 0) return;
  const names = listed(lacking.map(({ name }) => name));
  context.report('users-dropped', `A server finds people by their logins, and these have only their names: ${names}.`, {
    kind: 'warning',
    count: lacking.length,
    remedy: 'Give them logins with --map-users.',
  });
}

/** Returns the site with all that a package needs, and with nothing that it may not have. */
async function prepared(given: Site, context: Context): Promise<Site> {
  const isNative = (list: List): boolean => deploymentNative(list) !== undefined;
  const named = await withLegalNames(await withoutGalleries(given, context), isNative, context);
  const updated = new Copies(named, MANIFEST_COPIES, context).updatedSite();
  const site = await completeSite(updated, isNative, context, Target.releaseFor(given, context));
  const adapted = (list: List): List =>
    isNative(list) ? list : withDocuments(withRulesJoined(list, context), context);
  return mapWebs(site, (web) =>
    withFolders(
      { ...withTimeZone(web, site, context), lists: web.lists.map((list) => withPages(adapted(list), web)) },
      site,
    ),
  );
}

export async function writePackage(given: Site, output: Output, context: Context): Promise<void> {
  const site = await prepared(given, context);
  const native = deploymentNative(site);
  const isCabinet = outputExtension(output) === '.cmp';
  const target = new Target(site, context);
  const version = target.schemaVersion();
  reportUnwritten(site, context);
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
    payload: payloads.name.bind(payloads),
  };
  const root = sources.write(site, manifestRoot, 'manifest');
  const sorter = new ObjectSorter(
    root,
    native !== undefined && lists.every((list) => deploymentNative(list)?.package === native.package),
    context.scratch,
  );
  const references = new References(new Set(lists.map(({ id }) => id)), context);
  await new ObjectWriter(site, base, sorter, references, target, context).write();

  const known = new Set([0, SYSTEM_ACCOUNT, ...[...site.users, ...site.groups].map(({ id }) => id)]);
  const strangers = [...references.people]
    .filter(([id]) => !known.has(id))
    .map(([id, name]) => ({ id, name: name ?? String(id) }));
  reportMissingLogins([...site.users, ...strangers], context);
  const lookups = startPart(site, 'LookupListMap.xml');
  await updateLookupMap(lookups, site, references, base);
  const parts = new PackageParts(site, base.addresses);
  const part = (path: string, given: XmlElement): NewMember => {
    const text = writeDocument(target.convert(given, native !== undefined), { keepForbidden: native !== undefined });
    return { path, open: () => contentOf(BYTE_ORDER_MARK + text).open() };
  };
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
  target.report();
}
