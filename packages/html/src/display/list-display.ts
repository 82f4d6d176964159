// The parts of an item's page, and the cells of a table.
import {
  counted,
  entryOf,
  formatValue,
  isAppendOnly,
  isLookup,
  isUserField,
  joinPath,
  tableFields,
  timeZoneOf,
  webOf,
  type Field,
  type Item,
  type ItemVersion,
  type List,
  type Query,
  type Stamps,
  type Value,
} from '@listport/core/adapter-kit';
import { calendarFields, compileQuery, type Column, type CompiledQuery, type QuerySettings } from '@listport/query';
import { plainText } from '@listport/xml/richtext';
import { filesOf } from './files.js';
import { formatMoment, formatter, shownDecimals } from './format.js';
import type { Links } from './links.js';
import { link, markup, separated, type Markup, type Piece } from './markup.js';
import type { SiteDisplay } from './site-display.js';
import { PAGE_FIELDS } from './site-index.js';

const DISCUSSION = 108;
/** More links to an item than this are folded away. */
const MOST_OPEN_REFERRERS = 12;

/** An item has its stamps even where its list has no columns for them. No field's own name has a space. */
const STAMP_FIELDS: readonly Field[] = [
  { name: 'item created', title: 'Created', type: 'dateTime', shows: 'created' },
  { name: 'item author', title: 'Created By', type: 'person', shows: 'author' },
  { name: 'item modified', title: 'Modified', type: 'dateTime', shows: 'modified' },
  { name: 'item editor', title: 'Modified By', type: 'person', shows: 'editor' },
];

/** A column, with the way to write its values as text. */
export interface ShownColumn extends Column {
  show: Column['read'];
  text: (value: Value | undefined) => string;
}

/** Shows the items of one list. */
export class ListDisplay {
  /** The zone of its times. */
  readonly timeZone: string;
  readonly zoneNote: string | undefined;
  /** Its path from the server's root. */
  readonly url: string;
  /** The columns of an item's page, apart from the text of a page. */
  readonly columns: ShownColumn[] = [];
  /** The hidden and built-in ones, if they were asked for. */
  readonly hiddenColumns: ShownColumn[] = [];

  private constructor(
    readonly site: SiteDisplay,
    readonly list: List,
  ) {
    this.timeZone = timeZoneOf(site.site, list, site.givenTimeZone) ?? 'UTC';
    this.zoneNote = site.zoneNoteOf(list);
    this.url = joinPath(webOf(site.site, list).url, list.url);
  }

  static async of(site: SiteDisplay, list: List, allFields: boolean = false): Promise<ListDisplay> {
    const display = new ListDisplay(site, list);
    const stamps = STAMP_FIELDS.filter(({ shows }) => !list.fields.some((field) => field.shows === shows));
    const usual = new Set([...tableFields(list), ...stamps].map(({ name }) => name));
    for (const field of [...tableFields(list, allFields), ...stamps].filter(
      ({ name }) => !PAGE_FIELDS.includes(name),
    )) {
      const column = { field, read: await site.values.reader(list, field), show: await site.values.shown(list, field) };
      display[usual.has(field.name) ? 'columns' : 'hiddenColumns'].push(display.shown(column));
    }
    return display;
  }

  /** Says how a list is best read. */
  static formOf(list: List): 'table' | 'library' | 'discussion' | 'calendar' {
    if (list.kind === 'library') return 'library';
    if (list.template === DISCUSSION) return 'discussion';
    return calendarFields(list)?.[0] === 'EventDate' ? 'calendar' : 'table';
  }

  /** Makes a query of the list ready to run. */
  compile(query: Query, settings: QuerySettings = {}): Promise<CompiledQuery> {
    const { site, values, givenTimeZone: timeZone } = this.site;
    return compileQuery(site, this.list, query, { timeZone, values, ...settings });
  }

  /** Returns the words of an item that no column has: the names of its files, and its text if it is a page. */
  otherWords(item: Item): string[] {
    const pages = PAGE_FIELDS.flatMap((name) => entryOf(item.values, name) ?? []);
    return [...filesOf(item).map(({ name }) => name), ...pages.map((page) => plainText(formatValue(page)))];
  }

  /** Completes a column of a query. */
  shown(column: Column): ShownColumn {
    return { ...column, show: column.show ?? column.read, text: formatter(column.field, this.timeZone) };
  }

  /** Draws a value, with links where it points at something. */
  value(item: Item, { field, text }: ShownColumn, value: Value | undefined, links: Links): Piece {
    const { site } = this;
    switch (value?.type) {
      case 'lookup':
      case 'person': {
        const list = isLookup(field) ? field.list : '';
        const parts = value.value.map(({ id, text: own }) => {
          const href = site.href(value.type === 'person' ? { to: 'person', id } : { to: 'item', list, id }, links);
          return link(href, own || site.labelOf(list, id) || String(id));
        });
        return separated(parts, '; ');
      }
      case 'link': {
        const { href, rel } = site.linkTo(value.value, this.url, links) ?? {};
        if (rel) return markup`<a href="${href}" target="_blank" rel="${rel}">${text(value)}</a>`;
        return href ? link(href, text(value)) : [text(value), text(value) !== value.value && ` (${value.value})`];
      }
      case 'text':
        return field.type === 'richText' ? this.richText(item, value.value, links) : value.value;
      default:
        return text(value);
    }
  }

  /** Draws rich text that stands in an item. */
  richText(item: Item, html: string, links: Links): Markup {
    return this.site.richText(html, joinPath(this.url, item.folder), links);
  }

  /** Draws the text of a wiki page or a publishing page. Other items have none. */
  page(item: Item, links: Links, state: ItemVersion = item): Piece {
    const texts = PAGE_FIELDS.map((name) => formatValue(entryOf(state.values, name))).filter(Boolean);
    return (
      texts.length > 0 && markup`<div class="page-text">${texts.map((html) => this.richText(item, html, links))}</div>`
    );
  }

  /** Draws an item's values, each under its column's title. */
  values(item: Item, links: Links, columns: readonly ShownColumn[] = this.columns): Markup {
    const rows = columns.map((column) => {
      const value = column.show(item);
      if (value === undefined || value.value === '' || column.field.shows === 'isFolder') return '';
      const drawn = [this.value(item, column, value, links), exactOf(column, value)];
      return markup`<dt>${column.field.title}</dt><dd>${drawn}</dd>`;
    });
    return markup`<dl class="values">${rows}</dl>`;
  }

  /** Says who did something, and when. */
  byline(person: number | undefined, date: Stamps['created'], links: Links): Piece {
    const who =
      person !== undefined && link(this.site.href({ to: 'person', id: person }, links), this.site.nameOf(person));
    return separated([who, date && formatMoment(date, this.timeZone)], ' · ');
  }

  /** Draws an item's earlier versions, the newest first. */
  history(item: Item, links: Links, more: readonly ShownColumn[] = []): Piece {
    if (!item.versions?.length) return undefined;
    const own = this.columns
      .filter(({ field }) => isUserField(field) && !field.shows)
      // A version holds one comment, where the item shows them all.
      .map((column) => (isAppendOnly(column.field) ? { ...column, show: column.read } : column));
    const versions = item.versions.map((version, index) => {
      const byline = this.byline(version.editor, version.modified, NO_LINKS);
      const heading = markup`Version ${version.version ?? index + 1} <span class="muted">${byline}</span>`;
      const state = { ...version, id: item.id, folder: item.folder };
      return markup`<details><summary>${heading}</summary>${this.page(item, links, version)}${this.values(state, links, [...own, ...more])}</details>`;
    });
    return markup`<h2>History</h2>${versions.reverse()}`;
  }

  /** Draws links to the items that point at one. With `more`, only the first few, and a link to the address that it gives. */
  referrers({ id }: Item, links: Links, more?: (list: List, field: Field) => string): Piece {
    const groups = this.site.index.lists.get(this.list.id)!.referrers.flatMap(({ list, field, ids }) => {
      const own = ids.get(id);
      if (!own) return [];
      const entries = (more ? own.slice(0, MOST_OPEN_REFERRERS) : own).map(
        (other) =>
          markup`<li>${link(links.href({ to: 'item', list: list.id, id: other }), this.site.labelOf(list.id, other))}</li>`,
      );
      const all = more && markup`<li><a href="${more(list, field)}">Show as a list</a></li>`;
      const isOpen = entries.length <= MOST_OPEN_REFERRERS;
      return markup`<details${isOpen && ' open'}><summary>${list.title}, by ${field.title}: ${counted(own.length, 'item')}</summary><ul class="referrers">${entries}${all}</ul></details>`;
    });
    return groups.length > 0 && markup`<h2>What points here</h2>${groups}`;
  }
}

/** A link cannot stand in what is itself a control. */
const NO_LINKS: Links = { href: () => undefined, picture: () => undefined };

/** A column shows so many decimals. Its item's page also has the digits that this hides. */
function exactOf({ field }: ShownColumn, value: Value): Piece {
  const shown = shownDecimals(field);
  if (shown === undefined || (value.type !== 'number' && value.type !== 'decimal')) return undefined;
  const exact =
    value.type === 'number'
      ? String(Number(value.value.toPrecision(15)))
      : formatValue(value).replace(/(\.\d*?)0+$/, '$1');
  const decimals = exact.split('.')[1]?.length ?? 0;
  return (
    decimals > shown + ('percent' in field && field.percent ? 2 : 0) && markup` <span class="muted">(${exact})</span>`
  );
}
