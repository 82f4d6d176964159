import type { Site } from '../model/site.js';
import { mapRecords } from './map-records.js';

/** Gives users and groups other IDs, everywhere that the model refers to them. */
export function renumberPeople(site: Site, ids: ReadonlyMap<number, number>): Site {
  const next = (id: number): number => ids.get(id) ?? id;
  const optional = (id: number | undefined): number | undefined => (id === undefined ? undefined : next(id));
  return {
    ...mapRecords(site, {
      value: (value) =>
        value.type === 'person'
          ? { ...value, value: value.value.map((person) => ({ ...person, id: next(person.id) })) }
          : value,
      node: (node) => ({ ...node, author: optional(node.author), editor: optional(node.editor) }),
    }),
    users: site.users.map((user) => ({ ...user, id: next(user.id) })),
    groups: site.groups.map((group) => ({
      ...group,
      id: next(group.id),
      owner: optional(group.owner),
      members: group.members.map(next),
    })),
    grants: site.grants.map((grant) => ({
      ...grant,
      assignments: grant.assignments.map(({ principal, role }) => ({ principal: next(principal), role })),
    })),
  };
}
