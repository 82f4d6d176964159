// Fits a list of another format to the engine. What a column cannot take goes into a column of text beside it.
import type { OnlineList } from '@listport/caml/embedding';
import {
  counted,
  guidFromName,
  isLookup,
  itemPath,
  truncate,
  UniqueNames,
  type Context,
  type Field,
  type Item,
  type List,
  type Place,
  type SiteValues,
} from '@listport/core/adapter-kit';
import { OLD_ID_FIELD } from '../format/schema.js';
import { columnsOf, type Column } from './columns.js';
import { SCRIPT_FILE, type Order } from './order.js';
import { relaxationsOf } from './relax.js';
import { brokenRules, ColumnFacts, surveyColumns } from './survey.js';
import { asideText, CHANGES, spellText, type Targets } from './values.js';

const MAP_USERS = 'Fill in the CSV that "listport inspect --users" prints, and add --map-users.';

/** What fitting a list needs to know of the others. */
export interface Surroundings {
  values: SiteValues;
  targets: Targets;
  isAhead: ColumnFacts['isAhead'];
}

export class ListFitter {
  readonly list: List;
  readonly columns: Column[] = [];
  readonly #names: UniqueNames;
  readonly #titles: UniqueNames;

  constructor(
    readonly online: OnlineList,
    readonly order: Order,
    readonly context: Context,
  ) {
    // A list that has been through a template before can have a column of old IDs, which are now older still.
    const older = (field: Field): Field =>
      field.id === OLD_ID_FIELD ? { ...field, id: guidFromName('listport:older ID') } : field;
    this.list = { ...online.list, fields: online.list.fields.map(older) };
    this.#names = new UniqueNames(this.list.fields.map(({ name }) => name));
    this.#titles = new UniqueNames(this.list.fields.map(({ title }) => title));
  }

  /** Takes from the list the settings that its values break, and returns what those values are like. */
  async relax({ values, targets, isAhead }: Surroundings): Promise<ColumnFacts[]> {
    const { list, order, context } = this;
    // The built-in fields that nothing stood for have no values, apart from the item's own authors and times.
    const hasValues = ({ name, shows }: Field): boolean => shows !== undefined || this.online.origins.has(name);
    const facts = columnsOf({ ...list, fields: list.fields.filter(hasValues) }, values, targets).map(
      (column) => new ColumnFacts(column, isAhead),
    );
    await surveyColumns(facts, order);
    const broken = await brokenRules(list, context);
    for (const each of facts) {
      for (const { changes, outcome } of each.column.field.shows ? [] : relaxationsOf(each, broken)) {
        list.fields = list.fields.map((field) =>
          field.name === each.column.field.name ? ({ ...field, ...changes } as Field) : field,
        );
        context.report('field-settings-dropped', `"${each.column.field.title}" ${outcome}.`, {
          place: this.#placeOf(each.column.field),
          kind: 'warning',
        });
      }
    }
    if (list.validation && broken.has(list.validation)) {
      const message = `The list loses its rule ${list.validation.formula}, which some items break or may break.`;
      context.report('list-settings-dropped', message, { place: this.#placeOf(), kind: 'warning' });
      list.validation = undefined;
    }
    return facts;
  }

  async fit(surroundings: Surroundings): Promise<void> {
    for (const each of await this.relax(surroundings)) {
      this.columns.push(each.column);
      this.#reportChanges(each);
      if (each.refused.count > 0) await this.#addAside(each, surroundings.values);
    }
    if (this.order.ids.size > 0)
      this.#add({ name: 'OldID', title: 'Old ID', id: OLD_ID_FIELD, type: 'number', decimals: 0 }, ({ id }) =>
        String(id),
      );
    await this.#reportItems();
  }

  #placeOf(field?: Field, item?: number): Place {
    return {
      list: this.online.given.title,
      field: field && (this.online.origins.get(field.name)?.name ?? field.name),
      item,
    };
  }

  /** Adds a column, and shows it in each view after the one that it stands `beside`. */
  #add(wanted: Field, text: Column['text'], beside?: string): Field {
    const name = this.#names.claim(wanted.name, (attempt) => `${wanted.name}_${attempt}`);
    const id = wanted.id ?? guidFromName(`field:${this.list.id}:${name}`);
    const field = { ...wanted, name, id, title: this.#titles.claim(wanted.title) };
    this.list.fields.push(field);
    this.columns.push({ name, text });
    this.list.views = this.list.views.map((view) => {
      if (beside === undefined || !view.query.fields?.includes(beside)) return view;
      this.context.report('definition-changed', 'Views show the columns of text that were added.', {
        place: this.#placeOf(),
      });
      return {
        ...view,
        query: { ...view.query, fields: view.query.fields.flatMap((each) => (each === beside ? [each, name] : each)) },
      };
    });
    return field;
  }

  #reportChanges({ column: { field }, changes, pointsAhead }: ColumnFacts): void {
    for (const [change, { count, item }] of changes) {
      const kind = ['encoded', 'login', 'empty'].includes(change) ? 'note' : undefined;
      const code = field.shows ? 'stamps-dropped' : 'values-changed';
      this.context.report(code, `"${field.title}" ${CHANGES[change]}`, {
        place: this.#placeOf(field, item),
        count,
        kind,
      });
    }
    if (!pointsAhead) return;
    this.context.report(
      'import-doubtful',
      `"${field.title}" is set before some of the items that it points at exist.`,
      {
        place: this.#placeOf(field),
        kind: 'note',
      },
    );
  }

  async #addAside({ column, refused }: ColumnFacts, values: SiteValues): Promise<void> {
    const { field } = column;
    const isPeople = field.type === 'person' || field.type === 'people';
    const read = await values.reader(this.online.list, field);
    const text = (item: Item): string | undefined => {
      const value = column.spell(item)?.isRefused ? read(item) : undefined;
      return value && spellText(asideText(value)).text;
    };
    // A lookup's text is not known to the survey, which has only its IDs.
    const type = refused.longest > 200 || field.type === 'lookups' ? 'longText' : 'text';
    const wanted = {
      name: `${truncate(column.name, 24)}_Text`,
      title: `${field.title} (${isPeople ? 'name' : 'text'})`,
      hidden: field.hidden,
    };
    const { title } = this.#add({ ...wanted, type }, text, field.name);

    let cause = 'has values that SharePoint Online would refuse';
    if (isPeople) cause = 'has people with no UPN as their login. An e-mail address is not taken for one';
    else if (isLookup(field)) cause = 'points at items that are not written';
    this.context.report(
      field.shows ? 'stamps-dropped' : 'values-changed',
      `"${field.title}" ${cause}. They are in the column "${title}", as text.`,
      {
        place: this.#placeOf(field, refused.item),
        count: refused.count,
        kind: 'warning',
        remedy: isPeople ? MAP_USERS : undefined,
      },
    );
  }

  /** Tells of the items that are not written, and of those that will not be where they were. */
  async #reportItems(): Promise<void> {
    const { list, order, context } = this;
    const place = this.#placeOf();
    let longestFolder = 0;
    for await (const item of list.items) {
      const at = { ...place, item: item.id };
      longestFolder = Math.max(longestFolder, item.folder?.length ?? 0);
      if (!order.ids.has(item.id)) {
        const subject = item.isFolder ? 'the values that folders themselves have' : 'documents whose files are absent';
        context.report('items-dropped', `Not written: ${subject}.`, {
          place: at,
          subject,
          remedy: item.isFolder ? 'Migration packages hold the folders of lists.' : undefined,
          noun: item.isFolder ? 'folder' : 'item',
        });
      } else if (list.kind === 'library' && item.attachments?.length) {
        const details = {
          place: at,
          count: item.attachments.length,
          noun: 'attachment',
          remedy: 'Get them with --to folder.',
        };
        context.report('attachments-dropped', 'Not written: attachments, which a library cannot have.', details);
      } else if (list.kind === 'list' && (item.file ?? item.name)) {
        context.report('files-dropped', 'Not written: files and their names, in a list that is no library.', {
          place: at,
          remedy: 'Get them with --to folder.',
        });
      }
      if (list.kind === 'library' && !item.isFolder && SCRIPT_FILE.test(itemPath(item)))
        context.report('import-doubtful', 'A site that allows no custom scripts skips pages such as .aspx files.', {
          place: at,
        });
    }
    if (list.kind === 'library' || list.folders.length === 0) return;
    const type = longestFolder > 200 ? 'longText' : 'text';
    const { title } = this.#add(
      { name: 'OldFolder', title: 'Folder', type },
      ({ folder }) => folder && spellText(folder).text,
      'LinkTitle',
    );
    const subject = counted(list.folders.length, 'folder');
    context.report(
      'folders-dropped',
      `A template cannot put rows into folders, so the column "${title}" names each row's.`,
      {
        place,
        count: list.folders.length,
        noun: 'folder',
        subject: `${subject}, now in the column "${title}"`,
      },
    );
  }
}
