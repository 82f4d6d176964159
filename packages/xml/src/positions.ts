// Where elements start. A check of a large manifest notes that for millions, and asks for a few.
import type { Place } from '@listport/core/adapter-kit';
import type { XmlElement } from './tree.js';

/** A class that extends this one adds its private fields to an object that exists already. */
class Extending {
  constructor(target: object) {
    return target;
  }
}

/** Private fields stay out of copies, comparisons and JSON, as a WeakMap's entries do, and cost a tenth as much. */
class Positioned extends Extending {
  readonly #part: Place | undefined;
  readonly #position: Place;

  constructor(given: XmlElement, part: Place | undefined, position: Place) {
    super(given);
    this.#part = part;
    this.#position = position;
  }

  static placeOf(given: object): Place {
    return #position in given ? { ...given.#part, ...given.#position } : {};
  }
}

/** Gives an element its position, in a part. It can be done once. */
export function setPosition(given: XmlElement, position: Place, part?: Place): void {
  new Positioned(given, part, position);
}

/** Returns where an element starts, if it was read with `positions`. */
export function positionOf(given: XmlElement | undefined): Place {
  return given ? Positioned.placeOf(given) : {};
}
