import type { Place } from '@listport/core/adapter-kit';
import { positionOf, type XmlElement } from '@listport/xml';
import { idOf } from '../read/objects.js';
import type { Flag, RuleName } from './rules.js';

/** The kinds of thing that one part of a package refers to in another. */
export type Kind =
  | 'web'
  | 'list'
  | 'folder'
  | 'file'
  | 'item'
  | 'object'
  | 'principal'
  | 'role'
  | 'page'
  | 'requirement'
  | 'payload';

/** What a package has, and the references to it. A reference can come before its target, so they are settled at the end. */
export class Inventory {
  readonly #present = new Map<Kind, Set<string>>();
  readonly #waiting = new Map<string, { kind: Kind; id: string; rule: RuleName; message: string; place: Place }>();

  /** Adds a thing, and says whether it is new. */
  add(kind: Kind, id: string | undefined): boolean {
    const known = this.#present.get(kind) ?? new Set<string>();
    this.#present.set(kind, known);
    // The copy lets go of the piece of the manifest that the ID was cut from.
    return known.size < known.add(` ${idOf(id)}`.slice(1)).size;
  }

  has(kind: Kind, id: string | undefined): boolean {
    return this.#present.get(kind)?.has(String(idOf(id))) ?? false;
  }

  hasAny(kind: Kind): boolean {
    return this.#present.has(kind);
  }

  /** Requires a thing to be in the package, if an ID is given. */
  require(kind: Kind, id: string | undefined, rule: RuleName, message: string, source: XmlElement): void {
    if (!id || this.has(kind, id)) return;
    const key = `${rule} ${kind} ${id}`;
    if (!this.#waiting.has(key)) this.#waiting.set(key, { kind, id, rule, message, place: positionOf(source) });
  }

  /** Flags the references that nothing met, apart from those of the rules in `waived`. */
  settle(flag: Flag, waived: readonly RuleName[]): void {
    for (const { kind, id, rule, message, place } of this.#waiting.values())
      if (!this.has(kind, id) && !waived.includes(rule)) flag(rule, message, place);
  }
}
