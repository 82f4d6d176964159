import {
  addExtra,
  carry,
  numberOf,
  parseBoolean,
  type Grant,
  type Group,
  type Role,
  type Site,
  type User,
} from '@listport/core';
import { resolveResources } from '@listport/caml';
import { childOf, childrenOf, type XmlElement } from '@listport/xml';
import { DEPLOYMENT, KINDS, residues, type DeploymentData } from '../format/native.js';
import { GRANT_OBJECTS, grantsObject, groupElement, rolesObject, userElement, usersElement } from '../write/people.js';
import type { Scope } from '../write/scope.js';
import { bodyOf, idOf, type ManifestObject } from './objects.js';

const flag = (text: string | undefined): true | undefined => parseBoolean(text) || undefined;
const id = (text: string | undefined): number => numberOf(text) ?? 0;
const mask = (text: string | undefined): string => (/^\d+$/.test(text ?? '') ? text! : '0');

export function usersIn(root: XmlElement | undefined): User[] {
  return childrenOf(childOf(root, 'Users'), 'User').map((source) => {
    const { Id, Name = '', Login, Email, IsSiteAdmin, IsDomainGroup, IsDeleted } = source.attributes;
    const user: User = {
      id: id(Id),
      name: Name,
      login: Login,
      email: Email || undefined,
      isAdmin: flag(IsSiteAdmin),
      isDomainGroup: flag(IsDomainGroup),
      isDeleted: flag(IsDeleted),
    };
    return residues.keep(user, source, userElement(user));
  });
}

/** Reads the users and groups. `named` are the people whom only the manifest names. */
export function readUsers(root: XmlElement, named: readonly User[], site: Site): void {
  site.users = [...usersIn(root), ...named];
  const sources = childrenOf(childOf(root, 'Groups'), 'Group');
  site.groups = sources.map((source): Group => {
    const { Id, Name = '', Description, Owner } = source.attributes;
    return {
      id: id(Id),
      name: Name,
      description: Description || undefined,
      owner: numberOf(Owner),
      members: childrenOf(source, 'Member').map(({ attributes }) => id(attributes.UserId)),
    };
  });
  site.groups.forEach((group, index) => residues.keep(group, sources[index]!, groupElement(group, site)));
  residues.keep(site, root, usersElement(site), 'users');
}

function readRole({ attributes }: XmlElement, web: string): Role {
  const { RoleId, Title = '', Description, PermMask, Hidden } = attributes;
  return {
    id: id(RoleId),
    name: resolveResources(Title),
    description: Description ? resolveResources(Description) : undefined,
    web,
    permissions: mask(PermMask),
    hidden: flag(Hidden),
  };
}

function readGrant(source: XmlElement, web: string): Grant {
  const { ObjectId, ObjectType, ObjectUrl = '', RoleDefWebId, AnonymousPermMask } = source.attributes;
  return {
    object: idOf(ObjectId) ?? '',
    objectType: GRANT_OBJECTS[id(ObjectType)] ?? 'item',
    url: `/${ObjectUrl.replace(/^\//, '')}`,
    web: idOf(RoleDefWebId) ?? web,
    anonymous: mask(AnonymousPermMask) === '0' ? undefined : AnonymousPermMask,
    assignments: childrenOf(source, 'Assignment').map(({ attributes }) => ({
      principal: id(attributes.PrincipalId),
      role: id(attributes.RoleId),
    })),
  };
}

/** Reads an object that holds roles or grants. */
export function readPermissions(
  { element, at }: ManifestObject,
  site: Site,
  webUrls: ReadonlyMap<string, string>,
  scope: Scope,
): void {
  const body = bodyOf(element)!;
  const web = scope.web.id;
  const roles = childrenOf(body, 'Role').map((source) => carry(readRole(source, web), DEPLOYMENT, { holder: at }));
  const grants = childrenOf(body, 'RoleAssignment').map((source) =>
    carry(readGrant(source, web), DEPLOYMENT, { holder: at }),
  );
  site.roles = site.roles.concat(roles);
  site.grants = site.grants.concat(grants);
  const holdsRoles = body.name === 'Roles';
  const data = carry<DeploymentData>({ at, web }, DEPLOYMENT, { at });
  residues.keep(data, element, holdsRoles ? rolesObject(roles, scope) : grantsObject(grants, webUrls, scope));
  addExtra(site, {
    format: DEPLOYMENT,
    kind: holdsRoles ? KINDS.roles : KINDS.grants,
    name: scope.web.url,
    plumbing: true,
    data,
  });
}
