// Version 1 of the JSON form has the shape of version 2. It differs in what `native` holds, and lacks `saveAs`.
import { AS_READ, rememberAsRead } from '../../model/as-read.js';
import { carry, type Carried, type Extra } from '../../model/carried.js';
import type { Site } from '../../model/site.js';
import { allWebs } from '../../model/traverse.js';
import { mapCarried } from '../../transforms/map-carried.js';

const KINDS_OF_FILE = ['feature file', 'loose payload', 'vendor file', 'unknown part'];
// The numbered members of a .stp, which hold its documents and attachments.
const TEMPLATE_PAYLOAD = /^\w{8}\.000$/;

function mayBeUsersFile({ kind, name, content, plumbing, saveAs }: Extra): boolean {
  if (!content || saveAs !== undefined) return false;
  return plumbing ? kind === 'template part' && TEMPLATE_PAYLOAD.test(name) : KINDS_OF_FILE.includes(kind);
}

/** The mark tells a writer that the node has differences from version 1's writer in place of its source. */
function marked<T extends Carried>(node: T): T {
  return node.native ? carry({ ...node }, AS_READ, { version: 1 }) : node;
}

function upgradeExtra(extra: Extra): Extra {
  const data = typeof extra.data === 'object' && extra.data !== null ? marked(extra.data) : extra.data;
  // Without `saveAs`, bytes that the reader could not place would pass for machinery.
  return { ...extra, data, ...(mayBeUsersFile(extra) && { saveAs: extra.name, plumbing: false }) };
}

/** Upgrades a site. Its structure counts as unedited from here on, as the file does not say what was read. */
export function upgradeVersion1(stored: Site): Site {
  const site = mapCarried(stored, (node) => ({ native: marked(node).native, extras: node.extras?.map(upgradeExtra) }));
  const webs = allWebs(site);
  const lists = webs.flatMap((web) => web.lists);
  const definitions = lists.flatMap((list) => [...list.fields, ...list.views, ...list.contentTypes]);
  for (const node of [...definitions, ...lists, ...webs, site]) if (node.native) rememberAsRead<Carried>(node);
  return site;
}
