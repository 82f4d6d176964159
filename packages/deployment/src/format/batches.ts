// A package for the Migration API is two containers, which are two folders here: manifest/ and content/.
import type { Archive } from '@listport/archive';
import { memoryFolder, type Input, type Member } from '@listport/core/adapter-kit';

export const MIGRATION = 'migration';

/** What Microsoft advises for one package. Each version counts as an item. */
export const MOST_ITEMS = 250;
export const MOST_BYTES = 250_000_000;

const MANIFEST = /^((?:[^/]+\/){0,2})manifest\/SystemData\.xml$/i;

/** Returns the packages in a folder or a zip, in order, each as one folder. */
export function batchesIn(archive: Archive): { batches: Input[]; others: Member[] } {
  const prefixes = archive.members.flatMap(({ path }) => MANIFEST.exec(path)?.[1] ?? []).sort();
  const members = new Map(prefixes.map((prefix): [string, Member[]] => [prefix, []]));
  const others: Member[] = [];
  for (const member of archive.members) {
    const [, prefix = '-', path = ''] = /^((?:[^/]+\/){0,2}?)(?:manifest|content)\/(.*)$/i.exec(member.path) ?? [];
    const own = members.get(prefix);
    if (own) own.push({ ...member, path });
    else others.push(member);
  }
  const nameOf = (prefix: string): string => [archive.name, prefix.slice(0, -1)].filter(Boolean).join('/');
  return { batches: [...members].map(([prefix, own]) => memoryFolder(nameOf(prefix), own)), others };
}
