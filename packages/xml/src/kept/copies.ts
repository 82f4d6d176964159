// Formats repeat things: a list's title in a resource, a view in its web part. Each format has a table of rules that say
// which kept elements repeat which part of the model. This is the one place that applies them.
import {
  allLists,
  allWebs,
  AS_READ,
  asRead,
  createList,
  createSite,
  createWeb,
  isSameData,
  mapCarried,
  mapItems,
  mapWebs,
  surroundingsOf,
  type Carried,
  type Context,
  type Item,
  type List,
  type Site,
  type Web,
} from '@listport/core/adapter-kit';
import { parseXml } from '../reader.js';
import { element, type XmlElement, type XmlNode } from '../tree.js';
import { changeResidueAttributes } from '../version-1/restore.js';
import { isPlaceholder } from './placeholders.js';

/** Returns a kept element brought up to date: itself if it repeats nothing, or `undefined` to drop it. */
export type CopyUpdate = (kept: XmlElement, parent: XmlElement | undefined) => XmlElement | undefined;

/** Says which kept elements repeat one part of a node, and what becomes of them when that part is edited. */
export interface CopyRule<T> {
  /** What a user is told was dropped. */
  what: string;
  /** The part of the node that is repeated. */
  repeats(node: T): unknown;
  /** The copies can lie anywhere in the site, and not only in what the node holds. */
  anywhere?: boolean;
  /** `warn` is for a copy that can be neither updated nor dropped. */
  follow(was: T, now: T, warn: (message: string) => void): CopyUpdate;
}

/** A list, with the address that its web was read with. */
export type ListInWeb = List & { webUrl: string };

/** The copies that a format has, by the kind of node that they repeat. */
export interface CopyRules {
  item?: readonly CopyRule<Item>[];
  list?: readonly CopyRule<ListInWeb>[];
  web?: readonly CopyRule<Web>[];
  site?: readonly CopyRule<Site>[];
}

/** One rule, set off by one edit. */
interface Step {
  rule: object;
  update: CopyUpdate;
  reportDrop(): void;
}

function stepsFor<T>(rules: readonly CopyRule<T>[] = [], was: T, now: T, context: Context, list?: string): Step[] {
  const place = { list };
  return rules
    .filter((rule) => !isSameData(rule.repeats(was), rule.repeats(now)))
    .map((rule) => ({
      rule,
      update: rule.follow(was, now, (message) => context.report('copy-stale', message, { place })),
      reportDrop: () => context.report('copy-dropped', `Not written after an edit: ${rule.what}.`, { place }),
    }));
}

function updateElement(
  kept: XmlElement,
  parent: XmlElement | undefined,
  steps: readonly Step[],
): XmlElement | undefined {
  let current = kept;
  // A rule changes an element once, so that two lists can trade their names.
  const done = new Set<object>();
  for (const step of steps) {
    const next = done.has(step.rule) ? current : step.update(current, parent);
    if (next === undefined && parent) {
      if (!isPlaceholder(kept)) step.reportDrop();
      return undefined;
    }
    if (next !== current) done.add(step.rule);
    current = next ?? current;
  }
  const children = current.children.flatMap((child): XmlNode | [] =>
    typeof child === 'string' ? child : (updateElement(child, kept, steps) ?? []),
  );
  const { length } = current.children;
  const isSame = children.length === length && children.every((child, index) => child === current.children[index]);
  return isSame ? current : { ...current, children };
}

const isElement = (value: object): value is XmlElement =>
  'name' in value && typeof value.name === 'string' && 'children' in value && Array.isArray(value.children);

/** Updates each element in a piece of plain data. */
function updateData<T>(value: T, key: string, steps: readonly Step[]): T {
  if (typeof value !== 'object' || value === null || key === AS_READ) return value;
  const update = (root: XmlElement): XmlElement => updateElement(root, undefined, steps) ?? root;
  if (isElement(value)) return update(value) as T;
  if (Array.isArray(value)) return value.map((entry: unknown) => updateData(entry, key, steps)) as T;
  const changed = changeResidueAttributes(key, value as Record<string, string>, update);
  if (changed) return changed as T;
  const entries = Object.entries(value).map(([name, entry]: [string, unknown]) => {
    const isSourceText = key === 'sources' && typeof entry === 'string';
    return [name, updateData(isSourceText ? parseXml(entry) : entry, name, steps)];
  });
  return Object.fromEntries(entries) as T;
}

/** The parent of an extra that is one element. That can be dropped, as a source cannot. */
const AMONG_EXTRAS = element('');

function updateNode<T extends Carried>(node: T, steps: readonly Step[]): T {
  if (steps.length === 0) return node;
  const extras = node.extras?.flatMap((extra) => {
    const { element: kept, ...rest } = (extra.data ?? {}) as { element?: XmlElement };
    if (!kept) return { ...extra, data: updateData(extra.data, '', steps) };
    const updated = updateElement(kept, AMONG_EXTRAS, steps);
    return updated ? { ...extra, data: { ...rest, element: updated } } : [];
  });
  return { ...node, native: updateData(node.native, '', steps), extras };
}

function updateSite(site: Site, steps: readonly Step[]): Site {
  return steps.length === 0 ? site : mapCarried(site, (node) => updateNode(node, steps));
}

/** Changes every element that a site keeps. It is for a repair, which no edit of the model sets off. */
export function updateKept(site: Site, update: CopyUpdate): Site {
  return updateSite(site, [{ rule: update, update, reportDrop: () => undefined }]);
}

/** Returns a site with its webs as read, and with any list that its reader recorded and that is now gone. */
function siteAsRead(site: Site): Site {
  const present = new Set(allLists(site).map((list) => asRead(list).id));
  const { lists = [] } = surroundingsOf<{ lists: List[] }>(site);
  const gone = lists.filter(({ id }) => !present.has(id)).map(createList);
  const was = mapWebs(asRead(site), asRead);
  return { ...was, web: { ...was.web, lists: [...was.web.lists, ...gone] } };
}

/** The edits of a site, and the kept elements that they make stale. */
export class Copies {
  readonly #site: Site;
  readonly #rules: CopyRules;
  readonly #context: Context;
  readonly #own = new Map<List | Web, Step[]>();
  readonly #everywhere: Step[] = [];

  constructor(site: Site, rules: CopyRules, context: Context) {
    [this.#site, this.#rules, this.#context] = [site, rules, context];
    const webs = allWebs(site);
    const lists = webs.flatMap((web) => {
      const webUrl = asRead(web).url;
      return web.lists.map((list) => ({
        node: list,
        was: { ...asRead(list), webUrl: surroundingsOf<{ webUrl: string }>(list).webUrl ?? webUrl },
        now: { ...list, webUrl },
        title: list.title,
      }));
    });
    this.#addEdits(rules.list, lists);
    this.#addEdits(
      rules.web,
      webs.map((web) => ({ node: web, was: asRead(web), now: web })),
    );
    this.#everywhere.push(...stepsFor(rules.site, siteAsRead(site), site, context));
  }

  /** Says whether an edit reaches beyond the list or web that it was made in. */
  get reachesParts(): boolean {
    return this.#everywhere.length > 0;
  }

  /** Returns the site with everything that it keeps brought up to date. */
  updatedSite(): Site {
    const withoutLists = mapWebs(this.#site, (web) => ({ ...web, lists: [] }));
    const webs = allWebs(this.#site);
    let next = 0;
    return mapWebs(updateSite(withoutLists, this.#everywhere), (updated) => {
      const web = webs[next++]!;
      const own = this.#own.get(web)?.filter((step) => !this.#everywhere.includes(step)) ?? [];
      return { ...updateNode(updated, own), lists: web.lists.map((list) => this.#updatedList(list)) };
    });
  }

  /** Brings a part up to date that is kept as bytes. Returns the same element if it repeats nothing that was edited. */
  updatedPart(root: XmlElement): XmlElement {
    return updateElement(root, undefined, this.#everywhere) ?? root;
  }

  #addEdits<T>(
    rules: readonly CopyRule<T>[] = [],
    edits: readonly { node: List | Web; was: T; now: T; title?: string }[],
  ): void {
    for (const { node, was, now, title } of edits) {
      const own = rules.flatMap((rule) => {
        const steps = stepsFor([rule], was, now, this.#context, title);
        // After a merge two lists can have had one name. A copy outside them could then be either's.
        const hasTwin = (): boolean =>
          edits.some((other) => other.node !== node && isSameData(rule.repeats(other.was), rule.repeats(was)));
        if (rule.anywhere && steps.length > 0 && !hasTwin()) this.#everywhere.push(...steps);
        return steps;
      });
      this.#own.set(node, own);
    }
  }

  #updatedList(given: List): List {
    const steps = [...new Set([...(this.#own.get(given) ?? []), ...this.#everywhere])];
    const list = updateSite(createSite(createWeb({ lists: [given] })), steps).web.lists[0]!;
    if (!this.#rules.item || asRead(list) === list) return list;
    const updateItem = (item: Item): Item => {
      const own = stepsFor(this.#rules.item, asRead(item), item, this.#context, list.title);
      return own.length === 0 ? item : { ...updateNode(item, own), file: item.file && updateNode(item.file, own) };
    };
    return { ...list, items: mapItems(list.items, updateItem) };
  }
}

/** Returns an element with some attributes changed, or the same element if none is. */
export function changeAttributes(
  kept: XmlElement,
  change: (value: string, name: string) => string | undefined,
): XmlElement {
  const entries = Object.entries(kept.attributes).map(([name, value]) => [name, change(value, name)] as const);
  if (entries.every(([name, value]) => value === kept.attributes[name])) return kept;
  const present = entries.filter((entry): entry is [string, string] => entry[1] !== undefined);
  return { ...kept, attributes: Object.fromEntries(present) };
}

/** Returns an element with one attribute set, or the same element if it has that value. */
export function withAttribute(kept: XmlElement, name: string, value: string): XmlElement {
  return kept.attributes[name] === value ? kept : { ...kept, attributes: { ...kept.attributes, [name]: value } };
}

/** Returns an element with a text as its content, or the same element if it has that text. */
export function withText(kept: XmlElement, text: string): XmlElement {
  const children = text === '' ? [] : [text];
  return isSameData(kept.children, children) ? kept : { ...kept, children };
}
