import { guidFromName, type Grant, type Group, type Role, type Site, type User } from '@listport/core';
import { element, inNamespace, type XmlElement } from '@listport/xml';
import { residues } from '../format/native.js';
import { PARTS, SYSTEM_ACCOUNT } from '../format/parts.js';
import { objectElement, type Scope } from './scope.js';

export const GRANT_OBJECTS = ['web', 'list', 'item'] as const;

export function userElement(user: User): XmlElement {
  const { id, name, login, email, isDomainGroup = false, isAdmin = false, isDeleted = false } = user;
  return element('User', {
    Id: id,
    Name: name || `User ${id}`,
    Login: login ?? (name || `User ${id}`),
    Email: email ?? '',
    IsDomainGroup: isDomainGroup,
    IsSiteAdmin: isAdmin,
    SystemId: '',
    IsDeleted: isDeleted,
  });
}

export function groupElement(
  { id, name, description, owner = SYSTEM_ACCOUNT, members }: Group,
  { groups }: Site,
): XmlElement {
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

export function usersElement(site: Site): XmlElement {
  const users = element(
    'Users',
    {},
    site.users.map((user) => residues.restore(user, userElement(user))),
  );
  const groups = element(
    'Groups',
    {},
    site.groups.map((group) => residues.restore(group, groupElement(group, site))),
  );
  return inNamespace(PARTS['UserGroup.xml'].namespace, element('UserGroupMap', {}, [users, groups]));
}

function holderObject(type: string, child: XmlElement, scope: Scope): XmlElement {
  return objectElement(type, { Id: guidFromName(`${type}:${scope.web.id}`), ParentId: scope.web.id }, scope, child);
}

export function rolesObject(roles: readonly Role[], scope: Scope): XmlElement {
  const entries = roles.map(({ id, name, description = '', permissions, hidden = false }) =>
    element('Role', { RoleId: id, Title: name, Description: description, PermMask: permissions, Hidden: hidden }),
  );
  return holderObject('DeploymentRoles', element('Roles', {}, entries), scope);
}

export function grantsObject(grants: readonly Grant[], webUrls: ReadonlyMap<string, string>, scope: Scope): XmlElement {
  const entries = grants.map(({ object, objectType, url, web, anonymous = '0', assignments }) => {
    const attributes = {
      ScopeId: guidFromName(`scope:${object}`),
      RoleDefWebId: web,
      RoleDefWebUrl: (webUrls.get(web) ?? scope.web.url).slice(1),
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
  });
  return holderObject('DeploymentRoleAssignments', element('RoleAssignments', {}, entries), scope);
}
