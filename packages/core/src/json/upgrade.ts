import type { Carried, Extra } from '../model/carried.js';

const KINDS_OF_FILE = ['feature file', 'loose payload', 'vendor file', 'unknown part'];
// The numbered members of a .stp, which hold its documents and attachments.
const TEMPLATE_PAYLOAD = /^\w{8}\.000$/;

function mayBeUsersFile({ kind, name, content, plumbing }: Extra): boolean {
  if (!content) return false;
  return plumbing ? kind === 'template part' && TEMPLATE_PAYLOAD.test(name) : KINDS_OF_FILE.includes(kind);
}

/** Version 1 does not require `saveAs`, and without it unplaced bytes would pass for machinery. */
export function markUnplacedFiles(node: Carried): void {
  for (const extra of node.extras ?? []) {
    if (extra.saveAs === undefined && mayBeUsersFile(extra))
      Object.assign(extra, { saveAs: extra.name, plumbing: false });
  }
}
