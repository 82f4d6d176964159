import { damage } from './damage.js';
import { PAGE_KIND } from './layouts.js';
import type { Page, Pages } from './pages.js';

const MAP_KIND = { inline: 0, indirect: 1 };
const MAP_PAGE_HEADER = 4;

function addBits(numbers: number[], bits: Uint8Array, first: number): void {
  bits.forEach((byte, index) => {
    for (let bit = 0; byte >> bit !== 0; bit++) if ((byte >> bit) & 1) numbers.push(first + index * 8 + bit);
  });
}

/** Returns the pages that a map names. It has a bit for each, or else points at whole pages of such bits. */
export async function mappedPages(pages: Pages, pointer: number): Promise<number[]> {
  const { page, start, end } = await pages.slotAt(pointer, 5);
  const numbers: number[] = [];
  if (page.bytes[start] === MAP_KIND.inline) {
    addBits(numbers, page.bytes.subarray(start + 5, end), page.view.getUint32(start + 1, true));
    return numbers;
  }
  if (page.bytes[start] !== MAP_KIND.indirect) throw damage(page.number, 'has a map of pages of no known kind');
  const pagesInMap = (pages.layout.pageSize - MAP_PAGE_HEADER) * 8;
  for (let index = 0; start + 5 + index * 4 <= end; index++) {
    const number = page.view.getUint32(start + 1 + index * 4, true);
    if (number === 0) continue;
    const { bytes } = await pages.page(number);
    if (bytes[0] !== PAGE_KIND.map) throw damage(number, 'should be a map of pages, and is not');
    addBits(numbers, bytes.subarray(MAP_PAGE_HEADER), index * pagesInMap);
  }
  return numbers;
}

/** Returns the page that defines the table whose rows a page holds. */
export function ownerOf({ bytes, view }: Page): number | undefined {
  return bytes[0] === PAGE_KIND.rows ? view.getUint32(4, true) : undefined;
}

/** What a look at every page finds. It stands in for maps and for a catalog that are damaged. */
export interface Census {
  byOwner: Map<number, number[]>;
  definitions: number[];
}

const censuses = new WeakMap<Pages, Promise<Census>>();

async function takeCensus(pages: Pages): Promise<Census> {
  const census: Census = { byOwner: new Map(), definitions: [] };
  for (let number = 1; number < pages.count; number++) {
    const page = await pages.page(number);
    const owner = ownerOf(page);
    if (page.bytes[0] === PAGE_KIND.definition) census.definitions.push(number);
    if (owner === undefined) continue;
    if (!census.byOwner.has(owner)) census.byOwner.set(owner, []);
    census.byOwner.get(owner)?.push(number);
  }
  return census;
}

export function censusOf(pages: Pages): Promise<Census> {
  if (!censuses.has(pages)) censuses.set(pages, takeCensus(pages));
  return censuses.get(pages)!;
}
