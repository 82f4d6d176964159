// Moves a list to its target: its ID, its address and its lookups become those of the target's lists.
import {
  isOnlineAddress,
  isOnlineDate,
  isStorableYear,
  reportForbiddenCharacters,
  type OnlineList,
} from '@listport/caml/embedding';
import {
  carry,
  isLookup,
  itemPath,
  listed,
  ListportError,
  setEntry,
  splitPath,
  suggest,
  yearOf,
  type Context,
  type DiagnosticCode,
  type File,
  type FileVersion,
  type Item,
  type ItemVersion,
  type List,
  type Stamps,
  type Value,
  type Values,
} from '@listport/core/adapter-kit';
import { DEPLOYMENT } from '../../format/native.js';
import { targetFile, type MigrationTarget, type TargetList } from '../../format/target.js';
import type { People } from './people.js';

/** Finds the target of each list, by its ID in the source. */
export function matchLists(
  lists: readonly OnlineList[],
  target: MigrationTarget,
  context: Context,
): Map<string, TargetList> {
  const titled = (title: string): TargetList | undefined =>
    target.lists.find((each) => each.title === title) ??
    target.lists.find((each) => each.title.toLowerCase() === title.toLowerCase());
  const lacking = lists.map(({ list }) => list.title).filter((title) => !titled(title));
  if (lacking.length === 0) return new Map(lists.map(({ list }) => [list.id, titled(list.title)!]));
  const near = suggest(
    lacking[0]!,
    target.lists.map(({ title }) => title),
  );
  throw new ListportError(
    'list-unknown',
    `The target has no list for ${listed(
      lacking.map((title) => `"${title}"`),
      50,
    )}.`,
    {
      place: { file: targetFile(context) },
      remedy: `Lists match by title${near ? `, and it has "${near}"` : ''}. Add each to the target, or choose the others with --list.`,
    },
  );
}

/** The service takes the current state at the top, and again as the last version. */
function withCurrentTwice<T extends File | Item>(node: T): T {
  return carry(node, DEPLOYMENT, { currentOnTop: true, currentInVersions: Boolean(node.versions?.length) });
}

/** Makes items that hold nothing of the site that they came from. */
export class ItemMover {
  constructor(
    readonly online: OnlineList,
    readonly people: People,
    readonly context: Context,
  ) {}

  move(item: Item): Item {
    const { id, folder, name, isFolder, file } = item;
    // Each version of a document is one of its item too.
    const earlier = item.versions?.length
      ? item.versions
      : file?.versions?.map(({ version, ...rest }) => ({ ...this.#stamps(rest, id), version, values: {} }));
    const state = this.#state({ ...file, ...withoutGaps(item) }, id);
    const versions = earlier?.map((each) => this.#state(each, id));
    const own = file && {
      ...this.#version({ ...state, ...withoutGaps(file) }, id),
      name: file.name,
      versions: file.versions?.map((each) => this.#version(each, id)),
    };
    return withCurrentTwice({ ...state, id, folder, name, isFolder, versions, file: own && withCurrentTwice(own) });
  }

  #tell(code: DiagnosticCode, message: string, item: number, name?: string, remedy?: string): void {
    const { given, origins } = this.online;
    this.context.report(code, message, {
      place: { list: given.title, item, field: name && origins.get(name)?.name },
      kind: 'warning',
      remedy,
    });
  }

  #stamps({ created, modified, author, editor }: Stamps, item: number): Stamps {
    const time = (date: Stamps['created']): Stamps['created'] => {
      if (!date || isStorableYear(yearOf(date))) return date;
      this.#tell(
        'stamps-dropped',
        'Not written: times of creation or change in years that SharePoint cannot store.',
        item,
      );
      return undefined;
    };
    const person = (id: number | undefined): number | undefined => {
      if (id !== undefined && this.people.isJoined(id)) this.#tell('stamps-dropped', JOINED, item);
      return id === undefined ? undefined : this.people.idOf({ id });
    };
    return { created: time(created), modified: time(modified), author: person(author), editor: person(editor) };
  }

  #version(file: FileVersion, item: number): FileVersion {
    return { ...this.#stamps(file, item), version: file.version, comment: file.comment, content: file.content };
  }

  #state(state: ItemVersion, item: number): ItemVersion {
    const values: Values = { ...state.values };
    for (const [name, value] of Object.entries(values)) {
      if (value.type === 'person') {
        if (value.value.some(({ id }) => this.people.isJoined(id))) this.#tell('values-changed', JOINED, item, name);
        setEntry<Value>(values, name, {
          ...value,
          value: [...new Set(value.value.map((person) => this.people.idOf(person)))].map((id) => ({ id })),
        });
      } else if (value.type === 'lookup' && value.value.some(({ id }) => id < 1)) {
        this.#tell('values-changed', 'Not written: values of a lookup that point at no item.', item, name);
        setEntry<Value>(values, name, { ...value, value: value.value.filter(({ id }) => id > 0) });
        if (value.value.every(({ id }) => id < 1)) delete values[name];
      } else if (value.type === 'date' && !isOnlineDate(value)) {
        const remedy = 'Add --clamp-dates to move them.';
        this.#tell(
          'import-doubtful',
          'The service may refuse dates outside the years 1900 to 8900.',
          item,
          name,
          remedy,
        );
      } else if (value.type === 'link' && !isOnlineAddress(value.value))
        this.#tell('import-doubtful', 'The service may refuse links that are no addresses, or too long.', item, name);
    }
    reportForbiddenCharacters(this.online.given, { ...state, id: item }, this.context);
    const attachments = state.attachments?.map((file) => ({ ...this.#version(file, item), name: file.name }));
    return { ...this.#stamps(state, item), version: state.version, values, attachments };
  }
}

const JOINED = 'Two accounts have one UPN, and are written as one user.';

function withoutGaps<T extends object>(node: T): T {
  return Object.fromEntries(Object.entries(node).filter(([, value]) => value !== undefined)) as T;
}

/** Returns a list as its target has it, and the items of its folders, each after its parent. */
export async function movedList(
  online: OnlineList,
  targets: ReadonlyMap<string, TargetList>,
): Promise<{ list: List; folders: Item[] }> {
  const { id, url, title } = targets.get(online.list.id)!;
  const fields = online.list.fields.map((field) =>
    isLookup(field) ? { ...field, list: targets.get(field.list)!.id } : field,
  );
  const folders = new Map<string, Item>();
  let lastId = 0;
  for await (const item of online.list.items) {
    lastId = Math.max(lastId, item.id);
    if (item.isFolder) folders.set(itemPath(item), item);
  }
  for (const { path } of online.list.folders.filter((each) => !folders.has(each.path))) {
    const { folder, name } = splitPath(path);
    folders.set(path, { id: ++lastId, folder: folder || undefined, name, isFolder: true, values: {} });
  }
  const paths = [...folders.keys()].sort();
  return {
    list: { ...online.list, id, url, title, fields, native: undefined },
    folders: paths.map((path) => folders.get(path)!),
  };
}
