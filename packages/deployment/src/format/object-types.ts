/** Each type of object: the element that it holds, what a user calls it, and its rank in the mandated order. */
const TYPES: readonly [type: string, child: string, noun: string, rank: number][] = [
  ['SPSite', 'Site', 'site', 0],
  ['SPWeb', 'Web', 'web', 1],
  ['DeploymentUserX', 'UserX', 'user change', 2],
  ['DeploymentGroupX', 'GroupX', 'group change', 3],
  ['SPFolder', 'Folder', 'folder', 4],
  ['SPFile', 'File', 'file', 5],
  ['DeploymentFieldTemplate', 'FieldTemplate', 'site column', 6],
  ['SPContentType', 'ContentType', 'content type', 7],
  ['SPList', 'List', 'list', 8],
  ['SPDocumentLibrary', 'DocumentLibrary', 'library', 8],
  // Ranks 9 and 10 are the folders and files that are a list's content.
  ['SPListItem', 'ListItem', 'item', 11],
  ['DeploymentRoles', 'Roles', 'role set', 12],
  ['DeploymentRoleAssignments', 'RoleAssignments', 'grant set', 13],
  ['DeploymentRoleX', 'RoleX', 'role change', 14],
  ['DeploymentRoleAssignmentX', 'RoleAssignmentX', 'permission change', 15],
  ['DeploymentWebStructure', 'WebStructure', 'navigation structure', 16],
  ['SPAlert', 'Alert', 'alert', 17],
  ['SPFeature', 'Feature', 'feature', 18],
];

/** How much later a folder or a file comes when it is the content of a list. */
export const CONTENT_RANK_STEP = 5;

export const OBJECT_TYPES: ReadonlyMap<string, { child: string; noun: string; rank: number }> = new Map(
  TYPES.map(([type, child, noun, rank]) => [type, { child, noun, rank }]),
);

export function objectTypeOf(noun: string): string | undefined {
  return TYPES.find((row) => row[2] === noun)?.[0];
}
