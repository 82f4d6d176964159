// A large document repeats a few tags with the same attributes in the same order. A pattern for one such layout reads
// a whole tag about three times as fast as a loop over its characters. What no pattern matches is left to that loop.

/** The pattern for the rest of a start tag after its name. It captures each value. */
export interface TagLayout {
  pattern: RegExp;
  keys: readonly string[];
}

/** Compiling a pattern costs as much as reading this many tags without one. */
const MISSES_BEFORE_LEARNING = 200;
const MOST_LAYOUTS = 4;
const MOST_ATTRIBUTES = 64;
/** Namespaces, `__proto__` and names that are not plain in a pattern take the careful way. */
const PLAIN_NAME = /^(?!xmlns|__)[A-Za-z_][\w:-]*$/;
/** Anything but a quote, "<" and control characters. V8 matches these ranges a third faster than the negated set. */
const VALUE = String.raw`[ !#-;=-\uffff]*`;

/** The layouts that the tags of one name have had, the one that matched last first. */
export class TagLayouts {
  readonly #layouts: TagLayout[] = [];
  #misses = 0;

  /** The layout that the last successful `match` used. */
  get current(): TagLayout {
    return this.#layouts[0]!;
  }

  /** Matches the attributes that start at an offset, and the tag's end. A value may hold references, but no line break. */
  match(text: string, offset: number): RegExpExecArray | undefined {
    const layouts = this.#layouts;
    for (let index = 0; index < layouts.length; index++) {
      const layout = layouts[index]!;
      layout.pattern.lastIndex = offset;
      const found = layout.pattern.exec(text);
      if (!found) continue;
      layouts[index] = layouts[0]!;
      layouts[0] = layout;
      return found;
    }
    return undefined;
  }

  /** Is told of each tag that no layout matched, once that has been read and found correct. */
  missed(attributes: Record<string, string>): void {
    if (++this.#misses % MISSES_BEFORE_LEARNING !== 0) return;
    const keys = Object.keys(attributes);
    if (keys.length > MOST_ATTRIBUTES || !keys.every((key) => PLAIN_NAME.test(key))) return;
    const pattern = new RegExp(`${keys.map((key) => ` ${key}="(${VALUE})"`).join('')} ?/?>`, 'y');
    if (this.#layouts.some((known) => known.pattern.source === pattern.source)) return;
    this.#layouts.splice(MOST_LAYOUTS - 1, 1, { pattern, keys });
  }
}
