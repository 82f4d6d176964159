// One item, a thread or an agenda, drawn by the code that draws the archive.
import { counted, ListportError, memoryScratch, type Item } from '@listport/core/adapter-kit';
import { agendaOf, filesOf, ListDisplay, markup, Threads, type Agenda, type ItemFile } from '@listport/html/display';
import { LINKS, pointingAt } from './links.js';
import type { ListStore } from './list-store.js';
import type { ItemDetails, Passage, Selection } from './protocol.js';
import type { Selections } from './selections.js';
import { Once, type Stores } from './stores.js';

const TOPICS_IN_A_PART = 100;
/** An agenda with more is shown by the month, and not by the year. */
const MOST_EVENTS_IN_A_YEAR = 1000;

export async function itemIn({ display: { list, site }, items }: ListStore, id: number): Promise<Item> {
  const position = site.index.lists.get(list.id)!.positions.get(id);
  if (position === undefined) throw new ListportError('usage', `"${list.title}" has no item ${id}.`);
  return items.at(position);
}

function roleOf({ kind, earlier }: ItemFile): string {
  if (earlier !== undefined) return kind === 'document' ? `Version ${earlier}` : `Attachment of version ${earlier}`;
  return kind === 'document' ? 'Document' : 'Attachment';
}

export class ItemViews {
  readonly #threads = new Once<Threads>();
  readonly #agendas = new Once<Agenda>();

  constructor(
    readonly stores: Stores,
    readonly selections: Selections,
  ) {}

  async details(selection: Selection, id: number): Promise<ItemDetails> {
    const store = await this.stores.of(selection.list);
    const [item, { display }] = [await itemIn(store, id), store];
    const { list, site, hiddenColumns } = display;
    const form = ListDisplay.formOf(list);
    const thread = form === 'discussion' && (await (await this.#threadsOf(display)).thread(item, LINKS));
    const rule = form === 'calendar' && (await this.#agendaOf(display)).lead(item, LINKS);
    const hidden = hiddenColumns.some(({ show }) => show(item)) && display.values(item, LINKS, hiddenColumns);
    const body = [
      display.values(item, LINKS),
      display.referrers(item, LINKS, (other, field) => pointingAt(id, other.id, field.name)),
      display.history(item, LINKS),
      hidden && markup`<details><summary>Hidden and built-in values</summary>${hidden}</details>`,
    ];
    return {
      id,
      title: site.labelOf(list.id, id)!,
      lead: markup`${thread}${rule}${display.page(item, LINKS)}`.html,
      files: filesOf(item).map((file, index) => ({
        key: { to: 'file', list: list.id, id, index },
        name: file.name,
        role: roleOf(file),
        size: file.content.size,
      })),
      body: markup`${body}`.html,
      ...(await this.#neighbours(store, selection, id)),
    };
  }

  async passage(list: string, asked: string | undefined): Promise<Passage> {
    const { display } = await this.stores.of(list);
    if (ListDisplay.formOf(display.list) === 'discussion') {
      const threads = await this.#threadsOf(display);
      const parts = Array.from(
        { length: Math.ceil(threads.count / TOPICS_IN_A_PART) },
        (_, index) => `Page ${index + 1}`,
      );
      const index = Math.max(parts.indexOf(asked ?? ''), 0);
      const { html } = threads.topics(index * TOPICS_IN_A_PART, TOPICS_IN_A_PART, LINKS);
      return { html, summary: counted(threads.count, 'topic'), part: parts[index], parts };
    }
    const { months, note } = await this.#agendaOf(display);
    const isBusy = months.some(({ count }) => count * 12 > MOST_EVENTS_IN_A_YEAR);
    const partOf = ({ key, title }: (typeof months)[number]): string => (isBusy ? title : key.slice(0, -3));
    const parts = [...new Set(months.map(partOf))];
    const part = parts.find((each) => each === asked) ?? parts[0];
    const own = months.filter((month) => partOf(month) === part);
    const summary = counted(
      own.reduce((sum, { count }) => sum + count, 0),
      'event',
    );
    return {
      html: markup`${own.map((month) => month.draw(LINKS))}`.html,
      summary: note ? `${summary}. ${note}` : summary,
      part,
      parts,
    };
  }

  /** An item that a link led to need not be in the selection. It then has its neighbours in the list. */
  async #neighbours(
    { display: { list, site } }: ListStore,
    selection: Selection,
    id: number,
  ): Promise<Pick<ItemDetails, 'previous' | 'next'>> {
    const { ids, positions } = site.index.lists.get(list.id)!;
    const own = positions.get(id)!;
    const shown = await this.selections.sorted(selection).then(
      (chosen) => chosen.positions,
      (): number[] => [],
    );
    const at = shown.indexOf(own);
    const beside = (step: number): number | undefined => ids[at < 0 ? own + step : (shown[at + step] ?? -1)];
    return { previous: beside(-1), next: beside(1) };
  }

  #threadsOf(display: ListDisplay): Promise<Threads> {
    return this.#threads.get(display.list.id, () => Threads.of(display, memoryScratch()));
  }

  #agendaOf(display: ListDisplay): Promise<Agenda> {
    return this.#agendas.get(display.list.id, () => agendaOf(display, () => undefined));
  }
}
