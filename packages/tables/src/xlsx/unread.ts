import { listed, type Context, type Place } from '@listport/core/adapter-kit';
import type { OpcPackage, Relationship } from '@listport/archive';

/** What a sheet can have beside its cells, by the kind of its relationship. */
const BESIDE_CELLS = new Map([
  ['comments', 'comments'],
  ['threadedComment', 'comments'],
  ['drawing', 'charts and pictures'],
  ['hyperlink', 'the addresses of links'],
  ['oleObject', 'embedded files'],
  ['package', 'embedded files'],
]);
// These only describe, style or index the cells.
const OWN_PARTS =
  /^(docProps|docMetadata|customXml)\/|^xl\/(theme|tables|printerSettings|queryTables|pivot\w+|slicer\w*|persons|ctrlProps|featurePropertyBag|namedSheetViews)\/|^xl\/(calcChain|metadata|connections|volatileDependencies)\.xml$|\.vml$/i;

const REMEDY = 'Only cells are read. Copy what you need into cells, or keep the workbook.';

export const kindOf = ({ type }: Relationship): string => type.slice(type.lastIndexOf('/') + 1);

/** Keeps track of the parts of a workbook, and reports those that are not read. */
export class UnreadParts {
  readonly #accounted = new Set<string>();

  constructor(
    readonly opc: OpcPackage,
    readonly context: Context,
  ) {}

  markRead(part: string): void {
    this.#accounted.add(part);
  }

  /** Reports what a sheet has beside its cells. */
  reportSheet(part: string, place: Place): void {
    const links = this.opc.from(part).filter((link) => BESIDE_CELLS.has(kindOf(link)));
    for (const what of new Set(links.map((link) => BESIDE_CELLS.get(kindOf(link)))))
      this.context.report('input-skipped', `Not read: ${what} on "${place.part}".`, { place, remedy: REMEDY });
    const told = new Set([part, ...links.map(({ target }) => target)]);
    // A set visits what is added to it on the way.
    for (const each of told) {
      this.#accounted.add(each);
      if (each !== part) for (const { target } of this.opc.from(each)) told.add(target);
    }
  }

  reportRest(place: Place): void {
    const paths = this.opc.parts.map(({ path }) => path);
    const rest = paths.filter((path) => !this.#accounted.has(path) && !OWN_PARTS.test(path));
    if (rest.length > 0)
      this.context.report('input-skipped', `Not read: ${listed(rest, 20)}.`, {
        place,
        count: rest.length,
        remedy: REMEDY,
      });
  }
}
