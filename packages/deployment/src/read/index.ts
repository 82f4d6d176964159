import {
  addExtra,
  allLists,
  carry,
  guidFromName,
  isLookup,
  rememberAsRead,
  survive,
  type Context,
  type Input,
  type Member,
  type Site,
} from '@listport/core/adapter-kit';
import type { Archive } from '@listport/archive';
import { childOf, childrenOf, type XmlElement } from '@listport/xml';
import { LoginUsers } from '@listport/caml/embedding';
import { DEPLOYMENT, KINDS, sources } from '../format/native.js';
import { MIGRATION_USERS, PART_NAMES, type PartName } from '../format/parts.js';
import { SiteBuilder } from './builder.js';
import type { Deletions } from './deletions.js';
import { idOf } from './objects.js';
import { findAmbiguous, findManifests, openExport, partMember, readManifest, readParts } from './package.js';
import { PayloadSource } from './payloads.js';
import { readUsers, usersIn } from './people.js';
import { Places } from './places.js';

// Items stream by, so the highest ID that they give a person is not known in time.
const ABOVE_REAL_USERS = 1_000_000_000;

/** Picks out the objects that an earlier manifest has given. */
type IsRepeat = (object: XmlElement) => boolean;

async function readObjects(
  manifests: readonly Member[],
  builder: SiteBuilder,
  isRepeat: IsRepeat,
  context: Context,
): Promise<XmlElement | undefined> {
  let root: XmlElement | undefined;
  for (const manifest of manifests) {
    let last = 'its start';
    const visit = (object: XmlElement, text?: string): void => {
      if (!isRepeat(object)) builder.add(object, text);
      last = object.attributes.Url ?? object.attributes.ObjectType ?? last;
    };
    try {
      const own = await readManifest(manifest, visit, context, { rewrite: context.keepNative });
      root ??= { ...own, children: [] };
    } catch (error) {
      survive(context, error, `The objects after ${last} are lost.`);
    }
  }
  return root;
}

/** Tells lookups where their absent lists live, and notes the targets that the map leaves out. */
function applyLookupMap(map: XmlElement | undefined, site: Site, { readers }: Places): string[] {
  const entries = new Map(childrenOf(map, 'LookupList').map((entry) => [idOf(entry.attributes.Id), entry]));
  for (const field of allLists(site)
    .flatMap(({ fields }) => fields)
    .filter(isLookup)) {
    if (!readers.has(field.list)) field.listUrl = entries.get(field.list)?.attributes.Url || field.listUrl;
  }
  return [...readers.values()].flatMap(({ lookups }) =>
    [...lookups].flatMap(([list, ids]) => {
      const mapped = new Set(
        childrenOf(childOf(entries.get(list), 'LookupItems')).map(({ attributes }) => Number(attributes.Id)),
      );
      return [...ids].filter((id) => !mapped.has(id)).map((id) => `${list} ${id}`);
    }),
  );
}

/** What a package has beside the objects of its manifests. */
interface Surroundings {
  archive: Archive;
  parts: Map<PartName, XmlElement>;
  /** The members that are neither manifests nor parts. */
  others: Member[];
  logins: LoginUsers;
}

/** A package that is open, and waits for the objects of its manifests. */
export interface PackageReading {
  /** Takes the next object from a caller that passes over the manifests itself. */
  add(object: XmlElement): void;
  /** Passes over the manifests, in place of `add`. */
  addAll(): Promise<void>;
  finish(): Promise<Site>;
}

/** `repeats` makes the test for each pass over the manifests. */
export async function startReading(
  input: Input,
  context: Context,
  repeats: () => IsRepeat = () => () => false,
): Promise<PackageReading> {
  const archive = await openExport(input, context);
  const ambiguous = await findAmbiguous(archive, context);
  const parts = await readParts(archive, context);
  const manifests = findManifests(archive, parts.get('SystemData.xml'), context);
  const own = [...manifests, ...PART_NAMES.flatMap((name) => partMember(archive, name) ?? [])];
  const ownNames = new Set(own.map(({ path }) => path.toLowerCase()));
  for (const [name, error] of ambiguous) if (ownNames.has(name)) survive(context, error, 'The first is read.');
  const others = archive.members.filter(({ path }) => !ownNames.has(path.toLowerCase()));

  const logins = new LoginUsers(usersIn(parts.get('UserGroup.xml')), ABOVE_REAL_USERS);
  const newBuilder = async (known: Deletions): Promise<SiteBuilder> => {
    const payloads = new PayloadSource(archive, ambiguous, context);
    if (context.salvage) await payloads.verify(others);
    return new SiteBuilder(new Places(payloads, logins, context), known);
  };
  let builder = await newBuilder(new Map());
  let root: XmlElement | undefined;
  const addAll = async (): Promise<void> => {
    root = await readObjects(manifests, builder, repeats(), context);
  };
  return {
    add: (object) => builder.add(object),
    addAll,
    async finish(): Promise<Site> {
      // A deletion can follow the thing that it deletes, which by then was read as live.
      if (await builder.deletesLiveObject()) {
        builder = await newBuilder(builder.deletions);
        await addAll();
      }
      return finishSite(builder, root, { archive, parts, others, logins });
    },
  };
}

export async function readPackage(input: Input, context: Context, repeats?: () => IsRepeat): Promise<Site> {
  const reading = await startReading(input, context, repeats);
  await reading.addAll();
  return reading.finish();
}

async function finishSite(
  builder: SiteBuilder,
  root: XmlElement | undefined,
  { archive, parts, others, logins }: Surroundings,
): Promise<Site> {
  const users = parts.get('UserGroup.xml');
  const site = await builder.finish();
  if (users) readUsers(users, logins.users, site);
  else site.users = logins.users;
  if (root) sources.keep(site, root, { slot: 'manifest' });
  for (const [name, element] of parts) {
    if (name !== 'UserGroup.xml')
      addExtra(site, { format: DEPLOYMENT, kind: KINDS.part, name, plumbing: true, data: { element } });
  }
  site.url = parts.get('ExportSettings.xml')?.attributes.SiteUrl || undefined;
  const lists = allLists(site);
  const key = guidFromName(
    archive.members.map(({ path, size }) => `${path} ${size}`).join() + lists.map(({ id }) => id).join(),
  ).slice(-12);
  for (const list of lists) carry(list, DEPLOYMENT, { package: key });
  carry(site, DEPLOYMENT, {
    package: key,
    lists: lists.map(({ id }) => id),
    unmapped: applyLookupMap(parts.get('LookupListMap.xml'), site, builder.places),
    usersPart: !archive.find('UserGroup.xml') && archive.find(MIGRATION_USERS) ? MIGRATION_USERS : undefined,
  });
  builder.places.keep();
  await builder.places.payloads.carryRest(site, others);
  return rememberAsRead(site);
}
