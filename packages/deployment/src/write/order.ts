import { sortedRecords, Spool, type Scratch } from '@listport/core/adapter-kit';
import { xmlWriter, type XmlElement } from '@listport/xml';
import { CONTENT_RANK_STEP, OBJECT_TYPES } from '../format/object-types.js';

/** What decides an object's place. */
export interface Placing {
  /** Its place in the package that it came from, or beside a neighbour there. */
  at: number;
  /** The index of its web, in the order of their URLs. */
  web: number;
  /** It is a folder or a file that users see in a list. */
  isContent?: boolean;
  /** It came from a package, which may hold characters that XML forbids. */
  isNative?: boolean;
}

const RANKS = 100;

/** Takes a manifest's objects in any order, and gives their text in the package's old order or in the mandated one. */
export class ObjectSorter {
  readonly #spool: Spool<string>;
  readonly #ranks: number[] = [];
  readonly #urls: string[] = [];
  readonly #writers: ((object: XmlElement) => string)[];

  constructor(
    root: XmlElement,
    readonly keepsPlaces: boolean,
    scratch: Scratch,
  ) {
    this.#spool = new Spool<string>(scratch, {
      holdsContent: () => false,
      pack: (text, putAside) => putAside(text),
      unpack: (index, texts) => texts[index as number]!,
    });
    this.#writers = [false, true].map((keepForbidden) => xmlWriter({ indent: '  ', within: [root], keepForbidden }));
  }

  get count(): number {
    return this.#spool.count;
  }

  /** Adds an object that is written already. It is only for a sorter that keeps places. */
  addText(text: string, at: number): void {
    this.#spool.add(text);
    this.#ranks.push(at);
  }

  add(object: XmlElement, { at, web, isContent, isNative = false }: Placing): void {
    this.#spool.add(this.#writers[Number(isNative)]!(object));
    if (this.keepsPlaces) {
      this.#ranks.push(at);
      return;
    }
    const { ObjectType: type = '', Url = '', IsDeleted, IsSiteRename } = object.attributes;
    const rank = (OBJECT_TYPES.get(type)?.rank ?? RANKS - 1) + (isContent ? CONTENT_RANK_STEP : 0);
    // The site comes before all webs. Deleted webs and then features come after them.
    const group =
      type === 'SPSite'
        ? -1
        : type === 'SPFeature'
          ? 2e6
          : type === 'SPWeb' && (IsDeleted ?? IsSiteRename) === 'true'
            ? 1e6
            : web;
    this.#ranks.push(group * RANKS + rank);
    this.#urls.push(Url.toLowerCase());
  }

  texts(): AsyncGenerator<string> {
    const [ranks, urls] = [this.#ranks, this.#urls];
    const byUrl = (a: number, b: number): number => (urls[a] === urls[b] ? 0 : urls[a]! < urls[b]! ? -1 : 1);
    return sortedRecords(
      this.#spool,
      (a, b) => ranks[a]! - ranks[b]! || (Math.floor(ranks[a]! / RANKS) === 1e6 ? byUrl(b, a) : byUrl(a, b)) || a - b,
    );
  }
}
