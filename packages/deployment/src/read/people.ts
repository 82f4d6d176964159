import {
  addExtra,
  carry,
  numberOf,
  parseBoolean,
  rememberAsRead,
  type Grant,
  type Group,
  type Role,
  type Site,
  type User,
  type Web,
} from '@listport/core/adapter-kit';
import { resolveResources } from '@listport/caml';
import { childOf, childrenOf, type XmlElement } from '@listport/xml';
import { GRANT_OBJECTS } from '../format/definitions.js';
import { DEPLOYMENT, KINDS, sources, type DeploymentData } from '../format/native.js';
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
    return sources.keep(user, source);
  });
}

/** Reads the users and groups. `named` are the people whom only the manifest names. */
export function readUsers(root: XmlElement, named: readonly User[], site: Site): void {
  site.users = [...usersIn(root), ...named.map((user) => rememberAsRead(user))];
  const groups = childrenOf(childOf(root, 'Groups'), 'Group');
  site.groups = groups.map((source): Group => {
    const { Id, Name = '', Description, Owner } = source.attributes;
    return {
      id: id(Id),
      name: Name,
      description: Description || undefined,
      owner: numberOf(Owner),
      members: childrenOf(source, 'Member').map(({ attributes }) => id(attributes.UserId)),
    };
  });
  for (const [index, group] of site.groups.entries()) sources.keep(group, groups[index]!);
  sources.keep(site, root, { slot: 'users', apart: [...childrenOf(childOf(root, 'Users'), 'User'), ...groups] });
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
  { id: web, url }: Web,
): void {
  const body = bodyOf(element)!;
  const [roleSources, grantSources] = [childrenOf(body, 'Role'), childrenOf(body, 'RoleAssignment')];
  const roles = roleSources.map((source) =>
    sources.keep(carry(readRole(source, web), DEPLOYMENT, { holder: at }), source),
  );
  const grants = grantSources.map((source) => {
    const grant = carry(readGrant(source, web), DEPLOYMENT, { holder: at });
    return sources.keep(grant, source, { surroundings: { webUrl: webUrls.get(grant.web) ?? url } });
  });
  site.roles = site.roles.concat(roles);
  site.grants = site.grants.concat(grants);
  const holdsRoles = body.name === 'Roles';
  const data = carry<DeploymentData>({ at, web }, DEPLOYMENT, { at });
  sources.keep(data, element, { apart: [...roleSources, ...grantSources], surroundings: { holder: web } });
  addExtra(site, {
    format: DEPLOYMENT,
    kind: holdsRoles ? KINDS.roles : KINDS.grants,
    name: url,
    plumbing: true,
    data,
  });
}
