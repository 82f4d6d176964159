// A large document repeats a few tags with the same attributes in the same order. A pattern for one such shape reads
// a whole tag about three times as fast as a loop over its characters. What no pattern matches is left to that loop.

/** The pattern for the rest of a start tag after its name. It captures each value. */
export interface TagShape {
  pattern: RegExp;
  keys: readonly string[];
}

/** Compiling a pattern costs as much as reading this many tags without one. */
const MISSES_BEFORE_LEARNING = 200;
const MOST_SHAPES = 4;
const MOST_ATTRIBUTES = 64;
/** Namespaces, `__proto__` and names that are not plain in a pattern take the careful way. */
const PLAIN_NAME = /^(?!xmlns|__)[A-Za-z_][\w:-]*$/;

/** The shapes that the tags of one name have had, the one that matched last first. */
export class TagShapes {
  readonly #shapes: TagShape[] = [];
  #misses = 0;

  /** The shape that the last successful `match` used. */
  get current(): TagShape {
    return this.#shapes[0]!;
  }

  /** Matches the attributes that start at an offset, and the tag's end. A value may hold references, but no line break. */
  match(text: string, offset: number): RegExpExecArray | undefined {
    const shapes = this.#shapes;
    for (let index = 0; index < shapes.length; index++) {
      const shape = shapes[index]!;
      shape.pattern.lastIndex = offset;
      const found = shape.pattern.exec(text);
      if (!found) continue;
      shapes[index] = shapes[0]!;
      shapes[0] = shape;
      return found;
    }
    return undefined;
  }

  /** Is told of each tag that no shape matched, once that has been read and found correct. */
  missed(attributes: Record<string, string>): void {
    if (++this.#misses % MISSES_BEFORE_LEARNING !== 0) return;
    const keys = Object.keys(attributes);
    if (keys.length > MOST_ATTRIBUTES || !keys.every((key) => PLAIN_NAME.test(key))) return;
    const pattern = new RegExp(`${keys.map((key) => ` ${key}="([^"<\\t\\n\\r]*)"`).join('')} ?/?>`, 'y');
    if (this.#shapes.some((known) => known.pattern.source === pattern.source)) return;
    this.#shapes.splice(MOST_SHAPES - 1, 1, { pattern, keys });
  }
}
