import {
  asRead,
  guidFromName,
  surroundingsOf,
  SYSTEM_ACCOUNT,
  type Grant,
  type Group,
  type Role,
  type Site,
  type User,
} from '@listport/core/adapter-kit';
import { element, inNamespace, type XmlElement } from '@listport/xml';
import { GRANT_OBJECTS } from '../format/definitions.js';
import { sources, type Surroundings } from '../format/native.js';
import { PARTS } from '../format/parts.js';
import { objectElement, type Scope } from './scope.js';

export function userElement(user: User): XmlElement {
  const { id, name, login, email, isDomainGroup = false, isAdmin = false, isDeleted = false } = user;
  return element('User', {
    Id: id,
    Name: name || `User ${id}`,
    Login: login ?? (id === SYSTEM_ACCOUNT ? 'SHAREPOINT\\system' : name || `User ${id}`),
    Email: email ?? '',
    IsDomainGroup: isDomainGroup,
    IsSiteAdmin: isAdmin,
    SystemId: '',
    IsDeleted: isDeleted,
  });
}

function groupElement({ id, name, description, owner = SYSTEM_ACCOUNT, members }: Group, { groups }: Site): XmlElement {
  const attributes = {
    Id: id,
    Name: name,
    Description: description,
    Owner: owner,
    OwnerIsUser: !groups.some((group) => group.id === owner),
  };
  return element(
    'Group',
    attributes,
    members.map((UserId) => element('Member', { UserId })),
  );
}

function usersElement(site: Site): XmlElement {
  const users = element(
    'Users',
    {},
    site.users.map((user) => sources.write(user, userElement)),
  );
  const groups = element(
    'Groups',
    {},
    site.groups.map((group) => sources.write(group, (each) => groupElement(each, site))),
  );
  return inNamespace(PARTS['UserGroup.xml'].namespace, element('UserGroupMap', {}, [users, groups]));
}

/** Returns the part that lists users and groups. `strangers` are people whom values name and the site lacks. */
export function usersPart(site: Site, strangers: readonly User[]): XmlElement {
  // A user with a record and no source was named in the manifest alone.
  const unlisted = site.users.filter((user) => asRead(user) !== user && !sources.of(user)).map(asRead);
  const generated = usersElement({ ...site, users: [...site.users, ...strangers] });
  return sources.restore(site, generated, () => usersElement({ ...site, users: unlisted, groups: [] }), 'users');
}

function holderObject(type: string, child: XmlElement, scope: Scope): XmlElement {
  return objectElement(type, { Id: guidFromName(`${type}:${scope.web.id}`), ParentId: scope.web.id }, scope, child);
}

function roleElement({ id, name, description = '', permissions, hidden = false }: Role): XmlElement {
  return element('Role', { RoleId: id, Title: name, Description: description, PermMask: permissions, Hidden: hidden });
}

export function rolesObject(roles: readonly Role[], scope: Scope): XmlElement {
  const entries = roles.map((role) => sources.write(role, roleElement));
  return holderObject('DeploymentRoles', element('Roles', {}, entries), scope);
}

function grantElement(
  { object, objectType, url, web, anonymous = '0', assignments }: Grant,
  webUrl: string,
): XmlElement {
  const attributes = {
    ScopeId: guidFromName(`scope:${object}`),
    RoleDefWebId: web,
    RoleDefWebUrl: webUrl.slice(1),
    ObjectId: object,
    ObjectType: GRANT_OBJECTS.indexOf(objectType),
    ObjectUrl: url.replace(/^\//, ''),
    AnonymousPermMask: anonymous,
  };
  return element(
    'RoleAssignment',
    attributes,
    assignments.map(({ role, principal }) => element('Assignment', { RoleId: role, PrincipalId: principal })),
  );
}

export function grantsObject(grants: readonly Grant[], webUrls: ReadonlyMap<string, string>, scope: Scope): XmlElement {
  const entries = grants.map((grant) =>
    sources.restore(grant, grantElement(grant, webUrls.get(grant.web) ?? scope.web.url), (was) =>
      grantElement(was, surroundingsOf<Surroundings>(grant).webUrl ?? ''),
    ),
  );
  return holderObject('DeploymentRoleAssignments', element('RoleAssignments', {}, entries), scope);
}
