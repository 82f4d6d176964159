import type { Site } from '@listport/core/adapter-kit';

/** Writes a site's groups, roles and grants as one text, by which an edit of them shows. */
export function securityText({ groups, roles, grants }: Site): string {
  return JSON.stringify([
    groups.map(({ name, members }) => [name, members]),
    roles.map(({ name, permissions }) => [name, permissions]),
    grants.map(({ object, assignments }) => [object, assignments.map(({ principal, role }) => [principal, role])]),
  ]);
}
