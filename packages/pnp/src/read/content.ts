// The folders, rows and files of one list. A first pass finds their columns and IDs, and a second makes the items.
import { flagOf } from '@listport/caml/embedding';
import { decodeName, childOf, childrenOf, type XmlElement } from '@listport/xml';
import {
  carry,
  isLookup,
  listed,
  Spool,
  type Context,
  type Field,
  type Folder,
  type List,
  type Place,
} from '@listport/core/adapter-kit';
import { baseFields } from '../format/fields.js';
import { Numbering } from '../format/numbering.js';
import { PNP } from '../format/package.js';
import { OLD_ID_FIELD, pnpSources } from '../format/schema.js';
import { without } from '../format/trees.js';
import type { Documents, Placed } from './documents.js';
import { foldersIn, textsOf, type Entry } from './entries.js';
import type { Tokens } from './tokens.js';
import { lookupIds } from './values.js';

export class ListContent {
  /** The columns that values name and that the template does not define. */
  readonly undefinedFields: Map<Field, Place> = new Map();
  /** The highest ID that lookups name in each list, by its ID. */
  readonly highestTargets: Map<string, number> = new Map();
  /** The highest ID that the engine gives. */
  last = 0;
  readonly #numbering = new Numbering();
  readonly #folders: Entry[] = [];
  readonly #files: Spool<Entry>;
  readonly #byName = new Map<string, Field>();
  /** The IDs that entries state, by those that the engine gives. It is emptied unless each states one of its own. */
  readonly #stated = new Map<number, number>();
  #firstRow = 0;
  #statesOldIds = false;

  constructor(
    readonly list: List,
    readonly source: XmlElement,
    readonly documents: Documents,
    readonly tokens: Tokens,
    readonly context: Context,
  ) {
    this.#files = new Spool(context.scratch, { holdsContent: () => false });
    for (const { source: own, path, place } of foldersIn(childOf(source, 'Folders'), tokens)) {
      if (path === '' || this.#numbering.folders.has(path.toLowerCase())) continue;
      const number = (this.last = this.#numbering.folder(path));
      // A folder is an item as well if it has anything that only an item can have.
      const isItem = childOf(own, 'Properties') ?? childOf(own, 'Security');
      if (isItem) this.#folders.push({ kind: 'folder', source: without(own, 'Folder'), place, path, number });
      list.folders.push(pnpSources.keep<Folder>({ path }, without(own, 'Folder')));
    }
  }

  addFile(file: Placed, folder: string, name: string): void {
    this.last = this.#numbering.next(folder);
    const path = folder && `${this.#numbering.folders.get(folder.toLowerCase())!.path}/`;
    this.#files.add({ ...file, kind: 'file', path: path + name, number: this.last });
  }

  async *entries(): AsyncGenerator<Entry> {
    yield* this.#folders;
    for await (const file of this.#files) yield file;
    let number = this.#firstRow;
    for await (const row of this.documents.children(childOf(this.source, 'DataRows'), 'DataRow'))
      yield { ...row, kind: 'row', number: number++ };
  }

  /** Finds a column as the engine does, by its internal name or its title. One that is not defined is added. */
  field(name: string, place: Place): Field {
    const known = this.#byName.get(name);
    if (known) return known;
    const { fields, kind } = this.list;
    let field = fields.find((each) => each.name === name);
    const base = field ? undefined : baseFields(kind).find((each) => each.name === name);
    field ??= base ? undefined : fields.find((each) => each.title === name);
    if (!field) fields.push((field = base ? { ...base } : this.#undefinedField(name, place)));
    this.#byName.set(name, field);
    return field;
  }

  /** The ID of an entry's item. */
  idOf(number: number): number {
    return this.#stated.get(number) ?? number;
  }

  /** Says whether the template states IDs that the engine will not give. */
  get statesOtherIds(): boolean {
    return !this.#statesOldIds && [...this.#stated].some(([number, id]) => number !== id);
  }

  /** Call it once every file is added. */
  async survey(): Promise<void> {
    const declared = new Set(this.list.folders.map(({ path }) => path));
    for (const { path } of this.#numbering.folders.values())
      if (!declared.has(path)) this.list.folders.push(carry<Folder>({ path }, PNP, { isImplied: true }));
    this.#firstRow = this.last + 1;
    this.#statesOldIds = this.list.fields.some(({ id }) => id === OLD_ID_FIELD);
    const always = this.list.kind === 'library' ? ['ID', 'FileLeafRef'] : ['ID'];
    for (const name of always) this.field(name, {});

    let count = 0;
    const keys = new Set<string>();
    for await (const entry of this.entries()) {
      count++;
      this.last = Math.max(this.last, entry.number);
      if (childOf(entry.source, 'Attachments')) this.field('Attachments', entry.place);
      for (const [name, text] of textsOf(entry.source)) this.#note(entry, name, text, keys);
    }
    if (new Set(this.#stated.values()).size < count) this.#stated.clear();
    if (this.undefinedFields.size === 0 || this.context.isValidating) return;
    const names = listed([...this.undefinedFields.keys()].map(({ name }) => name));
    this.context.report(
      'definition-unread',
      `The template has values for columns that it does not define, which are read as text: ${names}.`,
      {
        place: { list: this.list.title },
      },
    );
  }

  #note({ number, place, kind }: Entry, name: string, text: string, keys: Set<string>): void {
    const field = this.field(this.tokens.resolve(name), place);
    const isId = this.#statesOldIds ? field.id === OLD_ID_FIELD : field.shows === 'id';
    if (isId && /^-?\d{1,15}$/.test(text.trim())) this.#stated.set(number, Number(text));
    if (isLookup(field)) {
      const ids = lookupIds(this.tokens.resolve(text)) ?? [];
      this.highestTargets.set(
        field.list,
        ids.reduce((a, b) => Math.max(a, b), this.highestTargets.get(field.list) ?? 0),
      );
    }
    const isKey = kind === 'row' && name === childOf(this.source, 'DataRows')?.attributes.KeyColumn;
    if (isKey && keys.size === keys.add(text.toLowerCase()).size) {
      this.context.report(
        'row-doubtful',
        `Rows repeat a value of the key column ${name}. The engine makes one item of them, and here each is its own.`,
        {
          place: { ...place, list: this.list.title },
        },
      );
    }
  }

  #undefinedField(name: string, place: Place): Field {
    const reference = childrenOf(childOf(this.source, 'FieldRefs'), 'FieldRef').find(
      ({ attributes }) => attributes.Name === name,
    );
    const title = this.tokens.resolve(reference?.attributes.DisplayName ?? '') || decodeName(name);
    const field: Field = { name, title, type: 'text', hidden: flagOf(reference, 'Hidden') };
    this.undefinedFields.set(field, place);
    return field;
  }
}
