// A reader leaves on each node a record of what it read. Whatever differs from that record later is an edit.
import { carry, nativeOf, type Carried } from './carried.js';
import { entryOf, setEntry } from './values.js';

/** The key of the record in a node's `native`. It belongs to no format. */
export const AS_READ = 'as-read';

type Facts = Record<string, unknown>;

interface AsReadRecord {
  /** The node's own properties, as the reader gave them. */
  facts: Facts;
  /** What else a format needs to know of where the node stood, such as the address of its web. */
  surroundings: object;
  /** Set on a node from version 1 of the JSON form, which has no such record of its own. */
  version: 1;
}

/** Too large to record, or with records of their own. A node as read shares these with the node as it is. */
const SHARED = new Set([
  ...['native', 'content', 'items', 'files', 'folders'],
  ...['web', 'webs', 'lists', 'users', 'groups', 'roles', 'grants', 'changes', 'queries'],
]);
/** Whatever is present of these counts as new. The source holds their places. */
const UNRECORDED = new Set(['extras', 'versions']);
/** Nodes that are recorded with their parent, so that one that has gone is still known. */
const CHILD_LISTS = new Set(['fields', 'views', 'contentTypes', 'attachments']);

const recordOf = (node: Carried | undefined): Partial<AsReadRecord> | undefined =>
  nativeOf<AsReadRecord>(node, AS_READ);

function copyOf(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(copyOf);
  const copy: Facts = { ...value };
  for (const key in copy) if (typeof copy[key] === 'object') setEntry(copy, key, copyOf(copy[key]));
  return copy;
}

/** Says whether two pieces of plain data are equal. A property that is `undefined` counts as absent. */
export function isSameData(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  if (typeof first !== 'object' || typeof second !== 'object' || first === null || second === null) return false;
  const [a, b] = [first as Facts, second as Facts];
  let unmatched = 0;
  for (const key in a) {
    const own = a[key];
    if (own === undefined) continue;
    if (!isSameData(own, key === '__proto__' ? entryOf(b, key) : b[key])) return false;
    unmatched--;
  }
  for (const key in b) if (b[key] !== undefined) unmatched++;
  return unmatched === 0;
}

/** A child is recorded with its formats' small notes, such as the name of its column, and without its sources. */
function childFacts(child: Carried): Facts {
  const notes = Object.entries(child.native ?? {})
    .filter(([format]) => format !== AS_READ)
    .map(([format, own]): [string, Facts] => [format, { ...(own as Facts), sources: undefined }]);
  return { ...factsOf(child), native: notes.length > 0 ? Object.fromEntries(notes) : undefined };
}

/** A view's `roles` are its own, and a site's are nodes. */
const isShared = (node: Carried, key: string): boolean => SHARED.has(key) && !(key === 'roles' && 'query' in node);

/** Returns a copy of a node's own properties. */
export function factsOf(node: Carried): Facts {
  return ownProperties(node, copyOf);
}

function ownProperties(node: Carried, copy: (value: unknown) => unknown): Facts {
  const facts: Facts = {};
  for (const key in node) {
    const value = (node as Facts)[key];
    if (value === undefined || isShared(node, key) || UNRECORDED.has(key)) continue;
    if (CHILD_LISTS.has(key)) facts[key] = (value as Carried[]).map(childFacts);
    else if (key === 'file') facts[key] = childFacts(value as Carried);
    else facts[key] = copy(value);
  }
  return facts;
}

/**
 * Records a node as it is now, as what the reader made of it. A later call renews the facts, and adds to the
 * surroundings. A node that goes into a spool next needs no copy of its values, because the spool makes one.
 */
export function rememberAsRead<T extends Carried>(node: T, surroundings?: object, isSpooledNext: boolean = false): T {
  const known = recordOf(node)?.surroundings;
  return carry(node, AS_READ, {
    facts: isSpooledNext ? ownProperties(node, (value) => value) : factsOf(node),
    surroundings: known ? { ...known, ...surroundings } : surroundings,
  });
}

/** Returns what a reader recorded of where a node stood. */
export function surroundingsOf<T extends object>(node: Carried | undefined): Partial<T> {
  return recordOf(node)?.surroundings ?? {};
}

/** Says whether a node came from version 1 of the JSON form. */
export function isFromVersion1(node: Carried | undefined): boolean {
  return recordOf(node)?.version === 1;
}

function identityOf(child: Facts): unknown {
  return 'query' in child ? (child.id ?? child.url ?? child.title) : `${String(child.name)} ${String(child.id)}`;
}

/** Gives each recorded child that is still there what it carries, so that it can be written as its source had it. */
function withCarried(recorded: Facts[], present: Carried[] = []): Facts[] {
  const waiting = new Map<unknown, Carried[]>();
  for (const child of present) {
    const identity = identityOf(recordOf(child)?.facts ?? (child as Facts));
    waiting.set(identity, [...(waiting.get(identity) ?? []), child]);
  }
  return recorded.map((facts) => {
    const child = waiting.get(identityOf(facts))?.shift();
    return child ? { ...facts, native: child.native, extras: child.extras } : facts;
  });
}

/** Returns a node as its reader gave it, without extras and earlier versions. One with no record is returned as it is. */
export function asRead<T extends Carried>(node: T): T {
  const facts = recordOf(node)?.facts;
  if (!facts) return node;
  const [now, was] = [node as Facts, { ...facts }];
  for (const key in now) if (isShared(node, key)) was[key] = now[key];
  for (const key of CHILD_LISTS) if (facts[key]) was[key] = withCarried(facts[key] as Facts[], now[key] as Carried[]);
  return was as Carried as T;
}

/** Says whether a node has a record, and its own properties are still those. It is quick, for nodes with no children. */
export function isUnedited(node: Carried): boolean {
  const facts = recordOf(node)?.facts;
  if (!facts) return false;
  const now = node as Facts;
  for (const key in now) if (key !== 'native' && !isSameData(now[key], facts[key])) return false;
  for (const key in facts) if (now[key] === undefined) return false;
  return true;
}
