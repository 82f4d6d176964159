// Reads groups, permission levels and grants. A template names all of them, and the model numbers them.
import { flagOf, LoginUsers } from '@listport/caml/embedding';
import type { Grant, Group, Role, User } from '@listport/core/adapter-kit';
import { childOf, childrenOf, textOf, type XmlElement } from '@listport/xml';
import type { Tokens } from './tokens.js';

// [MS-WSSFO3] 2.2.3.15: the bit of each right in a mask.
const BITS: Readonly<Record<string, number>> = {
  ViewListItems: 0,
  AddListItems: 1,
  EditListItems: 2,
  DeleteListItems: 3,
  ApproveItems: 4,
  OpenItems: 5,
  ViewVersions: 6,
  DeleteVersions: 7,
  CancelCheckout: 8,
  ManagePersonalViews: 9,
  ManageLists: 11,
  ViewFormPages: 12,
  AnonymousSearchAccessList: 13,
  Open: 16,
  ViewPages: 17,
  AddAndCustomizePages: 18,
  ApplyThemeAndBorder: 19,
  ApplyStyleSheets: 20,
  ViewUsageData: 21,
  CreateSSCSite: 22,
  ManageSubwebs: 23,
  CreateGroups: 24,
  ManagePermissions: 25,
  BrowseDirectories: 26,
  BrowseUserInfo: 27,
  AddDelPrivateWebParts: 28,
  UpdatePersonalWebParts: 29,
  ManageWeb: 30,
  AnonymousSearchAccessWebLists: 31,
  UseClientIntegration: 36,
  UseRemoteAPIs: 37,
  ManageAlerts: 38,
  CreateAlerts: 39,
  EditMyUserInfo: 40,
  EnumeratePermissions: 62,
};
const FULL_MASK = '9223372036854775807';
/** The permission levels of every site: their IDs and masks, by their names and by those in tokens. */
const SERVER_ROLES: readonly [names: RegExp, name: string, id: number, mask: string][] = [
  [/^(Full Control|Administrator)$/i, 'Full Control', 1_073_741_829, FULL_MASK],
  [/^(Design|WebDesigner)$/i, 'Design', 1_073_741_828, '1856438737919'],
  [/^Edit(or)?$/i, 'Edit', 1_073_741_830, '1856436902639'],
  [/^Contribut(e|or)$/i, 'Contribute', 1_073_741_827, '1856436900591'],
  [/^Read(er)?$/i, 'Read', 1_073_741_826, '756052856929'],
];
const FIRST_OWN_ROLE = 1_073_741_924;
const STANDARD_GROUPS = { owner: 'Owners', member: 'Members', visitor: 'Visitors' };
/** Users and groups share one range of IDs. */
const FIRST_GROUP = 100_001;

function maskOf(definition: XmlElement): string {
  const rights = childrenOf(childOf(definition, 'Permissions'), 'Permission').map((each) => textOf(each).trim());
  if (rights.includes('FullMask')) return FULL_MASK;
  return String(
    rights.reduce((mask, right) => (Object.hasOwn(BITS, right) ? mask | (1n << BigInt(BITS[right]!)) : mask), 0n),
  );
}

export class Security {
  readonly people: LoginUsers = new LoginUsers([], 0);
  readonly groups: Group[] = [];
  readonly roles: Role[] = [];
  readonly grants: Grant[] = [];

  constructor(
    readonly webId: string,
    readonly tokens: Tokens,
  ) {}

  /** Reads the `Security` of a template. */
  readSite(given: XmlElement | undefined): void {
    const source = given && this.tokens.resolveElement(given);
    const users = (list: XmlElement | undefined): User[] =>
      childrenOf(list, 'User').map(({ attributes }) => this.people.users[this.people.idOf(attributes.Name ?? '') - 1]!);
    const join = (title: string, list: XmlElement | undefined): void => {
      const group = this.#group(title);
      group.members = [...new Set([...group.members, ...users(list).map(({ id }) => id)])];
    };
    for (const user of users(childOf(source, 'AdditionalAdministrators'))) user.isAdmin = true;
    for (const name of Object.values(STANDARD_GROUPS)) {
      const list = childOf(source, `Additional${name}`);
      if (list) join(name, list);
    }
    const groups = childrenOf(childOf(source, 'SiteGroups'), 'SiteGroup');
    for (const group of groups) join(group.attributes.Title ?? '', childOf(group, 'Members'));
    for (const {
      attributes: { Title = '', Description, Owner },
    } of groups)
      Object.assign(this.#group(Title), {
        description: Description || undefined,
        owner: Owner ? this.#principal(Owner) : undefined,
      });
    for (const definition of childrenOf(childOf(source, 'Permissions', 'RoleDefinitions'), 'RoleDefinition')) {
      const { Name = '', Description } = definition.attributes;
      Object.assign(this.#role(Name), { description: Description || undefined, permissions: maskOf(definition) });
    }
    const assignments = childOf(source, 'Permissions', 'RoleAssignments');
    if (assignments) this.#grant(assignments, { object: this.webId, objectType: 'web', url: '' });
  }

  /** Reads the `Security` of a list, a folder, a row or a file, if it has one. */
  readObject(source: XmlElement, object: Pick<Grant, 'object' | 'objectType' | 'url'>): void {
    const own = childOf(source, 'Security', 'BreakRoleInheritance');
    if (own) this.#grant(this.tokens.resolveElement(own), object);
  }

  #grant(source: XmlElement, object: Pick<Grant, 'object' | 'objectType' | 'url'>): void {
    const assignments = childrenOf(source, 'RoleAssignment')
      .filter((each) => !flagOf(each, 'Remove'))
      .map(({ attributes: { Principal = '', RoleDefinition = '' } }) => ({
        principal: this.#principal(Principal),
        role: this.#role(RoleDefinition).id,
      }));
    this.grants.push({ ...object, web: this.webId, assignments });
  }

  #principal(name: string): number {
    const isGroup = this.groups.some((group) => group.name === name) || !/[@\\|]/.test(name);
    return isGroup ? this.#group(name).id : this.people.idOf(name);
  }

  #group(title: string): Group {
    const standard = /^\{associated(owner|member|visitor)group(id)?\}$/i.exec(title)?.[1]?.toLowerCase();
    const name = standard ? STANDARD_GROUPS[standard as keyof typeof STANDARD_GROUPS] : title;
    const known = this.groups.find((group) => group.name.toLowerCase() === name.toLowerCase());
    return known ?? this.groups[this.groups.push({ id: FIRST_GROUP + this.groups.length, name, members: [] }) - 1]!;
  }

  #role(given: string): Role {
    const bare = given.replace(/^\{roledefinition:(.*)\}$/i, '$1');
    const [, name = bare, id = FIRST_OWN_ROLE + this.roles.length, permissions = '0'] =
      SERVER_ROLES.find(([names]) => names.test(bare)) ?? [];
    const known = this.roles.find((role) => role.name.toLowerCase() === name.toLowerCase());
    return known ?? this.roles[this.roles.push({ id, name, web: this.webId, permissions }) - 1]!;
  }
}
