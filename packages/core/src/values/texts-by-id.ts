import { positionIn } from '../streams/position.js';

const TEXTS_IN_A_PAGE = 4096;
/** Keeps a page far below the longest string that there can be. */
const LONGEST_PAGED_TEXT = 1024;

/** Texts joined into one, with their rising IDs and where each ends. */
interface Page {
  ids: Float64Array;
  ends: Uint32Array;
  text: string;
}

/** A text for each item of a list. Where IDs rise, as they mostly do, it needs a fraction of a Map's memory. */
export class TextsById {
  readonly #pages: Page[] = [];
  readonly #firstIds: number[] = [];
  /** What will be the next page. */
  readonly #latest = new Map<number, string>();
  /** The texts that came out of order, or are long. They outrank the rest. */
  readonly #others = new Map<number, string>();
  #highest = -Infinity;

  set(id: number, text: string): void {
    const isPaged = id > this.#highest && text.length <= LONGEST_PAGED_TEXT;
    (isPaged ? this.#latest : this.#others).set(id, text);
    this.#highest = Math.max(this.#highest, id);
    if (this.#latest.size < TEXTS_IN_A_PAGE) return;
    const [ids, texts] = [Float64Array.from(this.#latest.keys()), [...this.#latest.values()]];
    let end = 0;
    this.#pages.push({ ids, ends: Uint32Array.from(texts, ({ length }) => (end += length)), text: texts.join('') });
    this.#firstIds.push(ids[0]!);
    this.#latest.clear();
  }

  get(id: number): string | undefined {
    const unpaged = this.#others.get(id) ?? this.#latest.get(id);
    const page = unpaged === undefined ? this.#pages[positionIn(this.#firstIds, id)] : undefined;
    if (!page) return unpaged;
    const at = positionIn(page.ids, id);
    return page.ids[at] === id ? page.text.slice(at === 0 ? 0 : page.ends[at - 1], page.ends[at]) : undefined;
  }

  toMap(): Map<number, string> {
    const ids = [...this.#pages.flatMap((page) => [...page.ids]), ...this.#latest.keys(), ...this.#others.keys()];
    return new Map(ids.map((id) => [id, this.get(id)!]));
  }
}
