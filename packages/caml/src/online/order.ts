import { isLookup } from '@listport/core/adapter-kit';
import type { OnlineList } from './list.js';

/** Puts each thing after those that it points at. In a cycle, one has to come first. */
export function targetsFirst<T>(things: Iterable<T>, targetsOf: (thing: T) => Iterable<T>): T[] {
  const [ordered, seen] = [[] as T[], new Set<T>()];
  // A stack and not recursion: each row of a long list can point at the next.
  const open: { thing: T; targets: Iterator<T> }[] = [];
  const visit = (thing: T): void => {
    if (seen.size < seen.add(thing).size) open.push({ thing, targets: targetsOf(thing)[Symbol.iterator]() });
  };
  for (const thing of things) {
    visit(thing);
    for (let top = open.at(-1); top; top = open.at(-1)) {
      const next = top.targets.next();
      if (next.done) ordered.push(open.pop()!.thing);
      else visit(next.value);
    }
  }
  return ordered;
}

/** Puts each list after those that its lookups point into. */
export function listsInOrder(lists: readonly OnlineList[]): OnlineList[] {
  const byId = new Map(lists.map((each) => [each.list.id, each]));
  return targetsFirst(lists, ({ list }) => list.fields.filter(isLookup).flatMap((field) => byId.get(field.list) ?? []));
}
