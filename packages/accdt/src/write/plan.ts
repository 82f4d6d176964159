import { jetCandidates, jetTypeOf, legalName, LONGEST_NAME, LONGEST_TEXT, type JetType } from '@listport/access';
import {
  allLists,
  asRead,
  createList,
  createWeb,
  followsKey,
  formatValue,
  guidFromName,
  isLookup,
  isMultiple,
  mapItems,
  SiteValues,
  surroundingsOf,
  tableFields,
  textValue,
  truncate,
  UniqueNames,
  valueTypeOf,
  type Context,
  type Field,
  type List,
  type Site,
  type User,
  type Value,
  type ValueReader,
} from '@listport/core/adapter-kit';
import { elementName } from '../format/element-names.js';
import { accessNative, isFromTable, keyFieldOf, type AccessNative } from '../format/native.js';
import { USERS_LIST_ID, usersList } from '../format/users.js';
import { fitTable, shareIndexes } from './limits.js';
import { profileTable, storedValues, type TableProfile } from './profile.js';
import { divideColumns, fitsOneTable, reportSplit } from './split.js';

/** What a field becomes in a table. */
export interface ColumnPlan {
  field: Field;
  name: string;
  element: string;
  jet: JetType;
  /** The wider types that would hold all values seen so far. */
  fallbacks: JetType[];
  read: ValueReader;
  longest: number;
  scale: number;
  /** The length of the longest text that a lookup's values have. */
  longestText?: number;
  hasGaps?: boolean;
  hasRepeats?: boolean;
  /** Some value points at no row, so a relationship cannot be enforced. */
  dangles?: boolean;
  /** Its table has no index left for it, or for enforcing its relationship. */
  isUnindexed?: boolean;
  isUnenforced?: boolean;
  /** The most digits that a value has before its decimal point. */
  wholeDigits?: number;
  /** The column holds a library's files. */
  isFile?: boolean;
  /** Set if moments in UTC are written, as wall-clock times of this zone. */
  timeZone?: string;
  target?: TablePlan;
  /** What a lookup stores for each ID, where that is not the ID. */
  keys?: Map<number, Value>;
}

/** What a list becomes in a template. */
export interface TablePlan {
  list: List;
  name: string;
  element: string;
  columns: ColumnPlan[];
  timeZone: string;
  /** The plan of the list as it was read, for a list that came from a table. */
  asRead?: TablePlan;
  /** For a list that is too wide for one table: the first table, on each further one, and on the first what it lacks. */
  continues?: TablePlan;
  movedColumns?: ColumnPlan[];
}

/** Returns the name of a list's table, unless another table has it. */
export function tableName({ title }: Pick<List, 'title'>): string {
  return truncate(legalName(title, 'Table').replace(/^(?=msys|dataroot$)/i, '_'), LONGEST_NAME);
}

const isPerson = ({ type }: Field): boolean => type === 'person' || type === 'people';

function fieldsOf(list: List, context: Context): Field[] {
  if (accessNative(list)) return list.fields.filter((field) => !accessNative(field)?.derived);
  if (isFromTable(list)) return list.fields.filter((field) => !followsKey(field));
  return [
    ...tableFields(list, context.options.allFields === true),
    ...list.fields.filter(({ type, builtIn }) => type === 'attachments' && !builtIn),
  ];
}

/** Says of a database's column what a template's field says of itself. */
function databaseColumn(list: List, field: Field): Partial<AccessNative> | undefined {
  if (!list.table?.inDatabase || !field.column) return undefined;
  return { name: field.column.name, jet: jetTypeOf(field.column.type, undefined), type: asRead(field).type };
}

class Planner {
  readonly plans: TablePlan[] = [];
  readonly #values: SiteValues;
  readonly #tableNames = new UniqueNames();
  readonly #columnNames = new Map<TablePlan, UniqueNames>();

  constructor(
    readonly site: Site,
    readonly context: Context,
    /** Lists as they were read can share a name, if they came from two templates. */
    readonly sharesNames: boolean = false,
  ) {
    this.#values = new SiteValues(site, context);
  }

  addTable(list: List): TablePlan {
    const native = accessNative(list);
    const name = this.sharesNames ? tableName(list) : this.#tableNames.claimWithin(tableName(list), LONGEST_NAME);
    const plan: TablePlan = {
      list,
      name,
      element: (native?.name === name && native.element) || elementName(name),
      columns: [],
      timeZone: this.context.timeZone,
    };
    if (name !== list.title && list.id !== USERS_LIST_ID)
      this.context.report('list-renamed', `The table of "${list.title}" is named "${name}".`, {
        place: { list: list.title },
      });
    this.#columnNames.set(plan, new UniqueNames());
    for (const field of fieldsOf(list, this.context)) this.addColumn(plan, field);
    if (list.kind === 'library')
      this.addColumn(plan, { name: 'File', title: 'File', type: 'attachments' }).isFile = true;
    this.plans.push(plan);
    return plan;
  }

  addColumn(plan: TablePlan, field: Field): ColumnPlan {
    const native = (accessNative(plan.list) && accessNative(field)) ?? databaseColumn(plan.list, field);
    const name = this.#columnNames
      .get(plan)!
      .claimWithin(native?.name ?? legalName(field.title, 'Field'), LONGEST_NAME);
    const place = { list: plan.list.title, field: field.name };
    if (name !== (native?.name ?? field.title))
      this.context.report('field-renamed', `The column of "${field.title}" is named "${name}".`, { place });
    const own =
      native?.type === field.type && native.jet
        ? [native.jet]
        : field.shows === 'id' && plan.columns.length === 0
          ? (['autonumber'] as const)
          : [];
    const [jet = 'memo', ...fallbacks] = new Set([...own, ...jetCandidates(valueTypeOf(field))]);
    const column: ColumnPlan = {
      field,
      name,
      element: (native?.name === name && native.element) || elementName(name),
      jet,
      fallbacks,
      read: this.#values.stored(plan.list, field),
      longest: 0,
      scale: 0,
      timeZone: native?.timeZone,
    };
    plan.columns.push(column);
    return column;
  }

  /** Adds the columns that only the items show a need for. */
  addContentColumns(plan: TablePlan, { hasAttachments, hasContentTypes }: TableProfile): void {
    const { list, columns } = plan;
    const free = new UniqueNames(list.fields.map(({ name }) => name));
    if (
      list.kind === 'library' &&
      hasContentTypes &&
      !columns.some(({ field }) => field.shows === 'contentType' && field.type === 'text')
    ) {
      const own = list.fields.find(({ shows, type }) => shows === 'contentType' && type === 'text');
      this.addColumn(
        plan,
        own ?? { name: 'ContentTypeId', title: 'Content Type ID', type: 'text', shows: 'contentType', hidden: true },
      ).hasGaps = true;
    }
    if (hasAttachments && !columns.some(({ field }) => field.type === 'attachments')) {
      this.addColumn(
        plan,
        list.fields.find(({ type }) => type === 'attachments') ?? {
          name: free.claim('Attachments', (attempt) => `Attachments${attempt}`),
          title: 'Attachments',
          type: 'attachments',
        },
      );
    }
  }

  /** Adds a column for the texts of a lookup whose items no table holds. */
  addTextColumn(plan: TablePlan, lookup: ColumnPlan): void {
    const names = new UniqueNames(
      [...plan.list.fields, ...plan.columns.map(({ field }) => field)].map(({ name }) => name),
    );
    const { name, title } = lookup.field;
    const isLong = isMultiple(lookup.field) || (lookup.longestText ?? 0) > LONGEST_TEXT;
    const column = this.addColumn(plan, {
      name: names.claim(`${name}Text`, (attempt) => `${name}Text${attempt}`),
      title: `${title} Text`,
      type: isLong ? 'longText' : 'text',
    });
    column.hasGaps = true;
    column.read = (item) => {
      const value = lookup.read(item);
      const hasText = value?.type === 'lookup' && value.value.some(({ text }) => text !== undefined);
      return hasText ? textValue(formatValue(value)) : undefined;
    };
  }

  /** Moves the columns that a table has no room for into further tables, which share its IDs. */
  split(plan: TablePlan): void {
    const id: Field = { name: 'ID', title: 'ID', type: 'integer', shows: 'id', required: true };
    if (fitsOneTable(plan.columns)) return;
    if (!plan.columns.some(({ field }) => field.shows === 'id')) this.addColumn(plan, { ...id, title: 'Item ID' });
    const [own = [], ...others] = divideColumns(plan);
    Object.assign(plan, { columns: own, movedColumns: others.flat() });
    for (const columns of others) {
      const name = this.#tableNames.claimWithin(plan.name, LONGEST_NAME);
      const fields = columns.map(({ field }) => field);
      const list = createList({ id: guidFromName(`table:${name}`), title: name, fields, items: plan.list.items });
      const key = new UniqueNames(columns.map((column) => column.name)).claim('ID');
      const keyColumn: ColumnPlan = {
        field: { ...id, title: key },
        name: key,
        element: elementName(key),
        jet: 'longinteger',
        fallbacks: [],
        read: this.#values.stored(plan.list, id),
        longest: 0,
        scale: 0,
      };
      const further = {
        list,
        name,
        element: elementName(name),
        columns: [keyColumn, ...columns],
        timeZone: plan.timeZone,
        continues: plan,
      };
      this.plans.push(further);
      reportSplit(further, plan, this.context);
    }
  }

  async link(plan: TablePlan): Promise<void> {
    for (const column of plan.columns) {
      const { field } = column;
      column.target = this.plans.find(({ list }) =>
        isLookup(field) ? list.id === field.list : isPerson(field) && list.id === USERS_LIST_ID,
      );
      const key = column.target?.columns.find((other) => other.field.name === keyFieldOf(field));
      if (!key || key.field.shows === 'id' || !column.target || column.keys) continue;
      column.keys = new Map();
      for await (const item of column.target.list.items) {
        // A key that is a lookup itself stands for what that lookup stores.
        const value = key.read(item);
        const [stored] = value ? storedValues(value, key) : [];
        if (stored) column.keys.set(item.id, stored);
      }
    }
  }

  /** The site's users, and anyone else whom a value names. */
  people(profiles: Iterable<TableProfile>): User[] {
    const people = new Map<number, User>(this.site.users.map((user) => [user.id, user]));
    for (const [{ field }, references] of [...profiles].flatMap((profile) => [...profile.references])) {
      for (const [id, name = String(id)] of isPerson(field) ? references : [])
        if (id > 0 && !people.has(id)) people.set(id, { id, name });
    }
    return [...people.values()];
  }
}

/** Gives each plan of a list from a table the plan of that list as it was read. Those tables fitted their rows. */
async function planAsRead(plans: readonly TablePlan[], site: Site, context: Context): Promise<void> {
  const own = plans.filter(({ list }) => accessNative(list));
  if (own.length === 0) return;
  const lists = own.map(({ list }) => ({ ...asRead(list), items: mapItems(list.items, asRead) }));
  const { lists: recorded = [] } = surroundingsOf<{ lists: List[] }>(site);
  const gone = recorded.filter(({ id }) => !lists.some((list) => list.id === id)).map(createList);
  const web = createWeb({ lists: [...lists, ...gone] });
  const planner = new Planner({ ...site, web }, { ...context, timeZone: 'UTC', report: () => undefined }, true);
  for (const list of web.lists) planner.addTable(list);
  if (site.users.length > 0) planner.addTable(usersList(site.users));
  for (const plan of planner.plans) await planner.link(plan);
  for (const [index, plan] of own.entries()) plan.asRead = planner.plans[index];
}

/** Plans a table for each list, and one for people. */
export async function planTables(site: Site, context: Context): Promise<TablePlan[]> {
  const planner = new Planner(site, context);
  const profiles = new Map<TablePlan, TableProfile>();
  for (const list of allLists(site)) planner.addTable(list);
  for (const plan of planner.plans) await planner.link(plan);
  for (const plan of planner.plans) profiles.set(plan, await profileTable(plan, context));
  const people = planner.people(profiles.values());
  if (people.length > 0) {
    const users = planner.addTable(usersList(people));
    profiles.set(users, await profileTable(users, context));
  }
  for (const plan of planner.plans) {
    await planner.link(plan);
    const profile = profiles.get(plan);
    if (profile) planner.addContentColumns(plan, profile);
    for (const [column, references] of profile?.references ?? []) {
      const rows = column.target && profiles.get(column.target)?.ids;
      const dangling = [...references].filter(([id]) => !rows?.has(id));
      column.dangles = dangling.length > 0;
      // A value with the ID 0 is stored as its text already.
      if (isLookup(column.field) && dangling.some(([id, text]) => id !== 0 && text !== undefined))
        planner.addTextColumn(plan, column);
    }
  }
  for (const plan of [...planner.plans]) planner.split(plan);
  for (const plan of planner.plans) await fitTable(plan, context);
  shareIndexes(planner.plans, context);
  await planAsRead(planner.plans, site, context);
  return planner.plans;
}
