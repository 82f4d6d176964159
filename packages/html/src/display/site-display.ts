import { SiteValues, SYSTEM_ACCOUNT, timeZoneOf, type List, type Site } from '@listport/core/adapter-kit';
import { plainText } from '@listport/xml/richtext';
import type { Links, Target } from './links.js';
import { Markup, markup } from './markup.js';
import type { Rewriter, sanitizeHtml } from './sanitize.js';
import { SiteIndex } from './site-index.js';

const INLINE_PICTURE = /^data:image\/(png|jpeg|gif|bmp|webp);base64,[\w+/=\s]*$/i;
const OUTSIDE = { target: '_blank', rel: 'noopener noreferrer' };

/** What all the pages of one site share. */
export class SiteDisplay {
  readonly #names: Map<number, string>;

  private constructor(
    readonly site: Site,
    readonly index: SiteIndex,
    readonly values: SiteValues,
    readonly givenTimeZone: string | undefined,
    private readonly sanitize: typeof sanitizeHtml,
  ) {
    const people = [...site.groups, ...site.users].map(({ id, name }) => [id, name] as const);
    this.#names = new Map([[SYSTEM_ACCOUNT, 'System Account'], ...people]);
  }

  /** Reads a site once. With `withPeople`, its index also says which items name each person. */
  static async of(site: Site, givenTimeZone?: string, withPeople: boolean = false): Promise<SiteDisplay> {
    const values = new SiteValues(site, { givenTimeZone });
    const { sanitizeHtml: sanitize } = await import('./sanitize.js');
    return new SiteDisplay(site, await SiteIndex.of(site, values, withPeople), values, givenTimeZone, sanitize);
  }

  /** Returns the display of the same items with other values, such as the results of their formulas. */
  withValuesOf(site: Site): SiteDisplay {
    const { givenTimeZone } = this;
    return new SiteDisplay(site, this.index, new SiteValues(site, { givenTimeZone }), givenTimeZone, this.sanitize);
  }

  /** Says which zone a list's times are in. Those of a database have none. */
  zoneNoteOf(list: List): string | undefined {
    return list.table ? undefined : `Times are in ${timeZoneOf(this.site, list, this.givenTimeZone) ?? 'UTC'}`;
  }

  /** Returns the name of a person. */
  nameOf(id: number): string {
    return this.#names.get(id) ?? `User ${id}`;
  }

  /** Returns the name of an item, if the site has it. */
  labelOf(list: string, id: number): string | undefined {
    const own = this.index.lists.get(list);
    return own?.labels[own.positions.get(id) ?? -1];
  }

  /** Returns the address of a target, if the site has it. */
  href(target: Target, links: Links): string | undefined {
    if (target.to === 'person' && !this.#names.has(target.id)) return undefined;
    return target.to === 'item' && this.labelOf(target.list, target.id) === undefined ? undefined : links.href(target);
  }

  /** Returns the attributes of a link to an address that stands in a folder of the site. */
  linkTo(address: string, folder: string, links: Links): Record<string, string> | undefined {
    const found = this.index.paths.resolve(address, folder);
    if (typeof found === 'string') return { href: found, ...OUTSIDE };
    const href = found && this.href(found, links);
    return href === undefined ? undefined : { href };
  }

  /** Sanitises rich text, and leads its links and pictures to what the site holds. */
  richText(html: string, folder: string, links: Links): Markup {
    if (!/[<&]/.test(html)) return markup`<div class="rich">${html}</div>`;
    const rewriter: Rewriter = {
      link: (address) => this.linkTo(address, folder, links),
      picture: (address) => {
        if (INLINE_PICTURE.test(address)) return { src: address };
        const found = this.index.paths.resolve(address, folder);
        const attribute = typeof found === 'object' ? links.picture(found) : undefined;
        return attribute && Object.fromEntries([attribute]);
      },
    };
    try {
      return markup`<div class="rich">${new Markup(this.sanitize(html, rewriter))}</div>`;
    } catch (error) {
      // Elements that nest thousands deep overflow the stack.
      if (error instanceof RangeError) return markup`<div class="lines">${plainText(html)}</div>`;
      throw error;
    }
  }
}
