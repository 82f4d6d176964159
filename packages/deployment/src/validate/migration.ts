// The rules of packages for SharePoint Online's Migration API, which has a narrower schema and limits of its own.
import { Archive } from '@listport/archive';
import { counted, listed } from '@listport/core/adapter-kit';
import { childOf, childrenOf, descendantsOf, hasForbiddenCharacters, repeatedBy, type XmlElement } from '@listport/xml';
import { MOST_BYTES, MOST_ITEMS } from '../format/batches.js';
import { MIGRATION_USERS, type PartName } from '../format/parts.js';
import { bodyOf } from '../read/objects.js';
import type { Parts } from './parts.js';
import type { Flag } from './rules.js';

/** The parts that an export must have and such a package need not. The service warns if it lacks the first two. */
export const OPTIONAL_IN_MIGRATION: readonly PartName[] = [
  'Requirements.xml',
  'LookupListMap.xml',
  'RootObjectMap.xml',
];

/** No server's export has a `SourceType`, or that name for the part with its users. */
export function isMigrationPackage(archive: Archive, parts: Parts): boolean {
  return (
    parts.get('ExportSettings.xml')?.attributes.SourceType !== undefined || archive.find(MIGRATION_USERS) !== undefined
  );
}

/** Checks what the Migration API asks beside the rules of any package. */
export class MigrationChecker {
  #items = 0;

  constructor(readonly flag: Flag) {}

  checkObject(object: XmlElement): void {
    const body = bodyOf(object);
    if (body?.name === 'ListItem') this.#items += Math.max(childrenOf(childOf(body, 'Versions')).length, 1);
    const defines =
      body?.name === 'Web' || (body?.name !== 'ListItem' && (childOf(body, 'Fields') ?? childOf(body, 'Views')));
    if (defines)
      this.flag('migration-schema', `<${body?.name}> defines what must exist in the target already.`, object);
    for (const { attributes } of descendantsOf(object)) {
      if (Object.values(attributes).some(hasForbiddenCharacters))
        this.flag('migration-characters', 'An attribute holds a character that XML forbids.', object);
    }
  }

  checkParts(archive: Archive, parts: Parts): void {
    const { flag } = this;
    for (const part of OPTIONAL_IN_MIGRATION.slice(0, 2))
      if (!parts.has(part)) flag('migration-parts', `${part} is absent.`, { part });
    const settings = parts.get('ExportSettings.xml');
    if (settings && !settings.attributes.SourceType) flag('migration-source', 'There is no SourceType.', settings);
    const version = childOf(parts.get('SystemData.xml'), 'SchemaVersion');
    if (version && (version.attributes.Version !== '15.0.0.0' || version.attributes.SiteVersion !== '15'))
      flag(
        'migration-version',
        `The version is ${version.attributes.Version}, with the SiteVersion ${version.attributes.SiteVersion}.`,
        version,
      );

    const users = childrenOf(childOf(parts.get('UserGroup.xml'), 'Users'));
    for (const [user, login] of repeatedBy(users, ({ attributes }) => attributes.Login?.toLowerCase()))
      flag('unique-principal', `Two users have the login ${login}.`, user);
    const strangers = users.filter(
      ({ attributes: { Login = '', IsDeleted } }) => IsDeleted !== 'true' && !/^[^@\\]+@[^@\\]+$|^c:0/.test(Login),
    );
    if (strangers[0])
      flag(
        'migration-login',
        `These logins are not UPNs: ${listed(strangers.map(({ attributes }) => attributes.Login ?? ''))}.`,
        strangers[0],
      );

    const bytes = archive.members.reduce((sum, { size }) => sum + size, 0);
    // One large file may have a package to itself.
    if (this.#items > MOST_ITEMS || (bytes > MOST_BYTES && this.#items > 1))
      flag(
        'migration-size',
        `The package has ${counted(this.#items, 'item')} and versions, in ${Math.ceil(bytes / 1e6)} MB.`,
        {},
      );
  }
}
