import { counted, listed, ListportError, placed, type DateValue, type SavedQuery } from '@listport/core/adapter-kit';
import { parseStatement } from '../sql/parse.js';
import { dateConstant, ISO, parameterValue } from './convert.js';
import { sourceColumn } from './outputs.js';
import { translateQuery } from './queries.js';
import type { Cell, Relation, Surroundings } from './schema.js';
import { NULL, quoteName, refuse, type Typed } from './typed.js';

/** The SQLite database in which saved queries become views. */
export interface ViewHost {
  /** Finds a table by its name in a query's database. */
  table(name: string, query: SavedQuery): Relation | undefined;
  /** Says why there is no table of some name, if that is known. */
  absence(name: string): string | undefined;
  /** Creates a query's view and returns its name. It throws a `ListportError` if SQLite does not take it. */
  createView(query: SavedQuery, sql: string): string;
  /** Runs some SQL, and gives its rows. */
  ask(sql: string): Cell[][];
}

/** What a user gives to run a query. */
export interface QueryInputs {
  /** By name, in any letter case, with or without brackets. */
  parameters?: ReadonlyMap<string, string>;
  /** The time on the clock for `Now()` and `Date()`. Without it, that is the time at which the view is read. */
  now?: DateValue;
}

/** The error for a query that lacks the values of some parameters. */
export class MissingParameters extends ListportError {
  constructor(readonly names: readonly string[]) {
    super(
      'query-untranslated',
      `It asks for ${names.length === 1 ? 'the parameter' : counted(names.length, 'parameter') + ':'} ${listed(names, 20)}.`,
    );
  }
}

// Every ListportError counts as an instance of its subclasses, so the names tell this one.
export const missingParametersOf = (error: unknown): readonly string[] =>
  (error as Partial<MissingParameters> | undefined)?.names ?? [];

/** Says whether a query gives rows. Any other is never run. */
export const givesRows = ({ kind }: Pick<SavedQuery, 'kind'>): boolean =>
  kind === 'select' || kind === 'union' || kind === 'crosstab';

const parameterKey = (name: string): string => name.replace(/[[\]]/g, '').replaceAll('.', '!').trim().toLowerCase();

/** Makes views of saved queries, each after those that it reads. */
export class SavedViews {
  /** The given parameters that no query has asked for so far. */
  readonly unused: Set<string>;
  readonly #made = new Map<SavedQuery, Relation | ListportError | 'started'>();

  constructor(
    readonly queries: readonly SavedQuery[],
    readonly host: ViewHost,
    readonly inputs: QueryInputs = {},
  ) {
    this.unused = new Set(inputs.parameters?.keys());
  }

  /** Returns the quoted name of a query's view, or throws why it can have none. */
  viewOf(query: SavedQuery): string {
    return this.#relationOf(query).sql;
  }

  #relationOf(query: SavedQuery): Relation {
    if (!this.#made.has(query)) {
      this.#made.set(query, 'started');
      try {
        this.#made.set(query, this.#make(query));
      } catch (thrown) {
        const error = placed(thrown, {});
        if (!(error instanceof ListportError)) throw error;
        this.#made.set(query, error);
      }
    }
    const made = this.#made.get(query)!;
    if (made instanceof ListportError) throw made;
    return made === 'started' ? refuse('It reads itself.') : made;
  }

  #source(name: string, reader: SavedQuery): Relation {
    const table = this.host.table(name, reader);
    if (table) return table;
    const query = this.queries.find(
      (each) =>
        each.database === reader.database && (each.nameInDatabase ?? each.name).toLowerCase() === name.toLowerCase(),
    );
    if (!query)
      return refuse(`It reads "${name}", which ${this.host.absence(name) ?? 'is not among the tables and queries'}.`);
    try {
      return this.#relationOf(query);
    } catch (error) {
      if (!(error instanceof ListportError) || missingParametersOf(error).length > 0) throw error;
      return refuse(
        `It reads the query "${query.name}". ${error.message.replace(/^It reads the query /, 'That reads ').replace(/^It /, 'That ')}`,
      );
    }
  }

  #given(name: string, type?: string): Typed | undefined {
    const entry = [...(this.inputs.parameters ?? [])].find(([own]) => parameterKey(own) === parameterKey(name));
    if (entry) this.unused.delete(entry[0]);
    try {
      return entry && parameterValue(entry[1], type);
    } catch (error) {
      if (!(error instanceof ListportError)) throw error;
      return refuse(`The parameter ${name} has a wrong value: ${error.message}`);
    }
  }

  #make(query: SavedQuery): Relation {
    if (!givesRows(query)) refuse(query.kind === 'passThrough' ? 'It runs on a server.' : 'It changes the database.');
    if (query.fault !== undefined) refuse(query.fault);
    const statement = parseStatement(query.sql);
    const missing = new Map<string, string>();
    const { now } = this.inputs;
    const surroundings: Surroundings = {
      relation: (name) => this.#source(name, query),
      // Null stands in for a missing one, so that all of them are found at once.
      parameter: (name) => {
        const value = this.#given(
          name,
          statement.parameters.find((each) => parameterKey(each.name) === parameterKey(name))?.type,
        );
        if (!value) missing.set(parameterKey(name), name);
        return value ?? NULL;
      },
      ask: (sql) => this.host.ask(sql),
      now: now ? dateConstant(now) : { sql: `strftime(${ISO}, 'now', 'localtime')`, type: 'date' },
    };
    try {
      const { sql, columns } = translateQuery(statement.query, surroundings);
      if (missing.size === 0)
        return { sql: quoteName(this.host.createView(query, sql)), columns: columns.map(sourceColumn) };
    } catch (error) {
      const inner = missingParametersOf(error);
      if (missing.size + inner.length === 0 || !(error instanceof ListportError)) throw error;
      for (const name of inner) missing.set(parameterKey(name), name);
    }
    throw new MissingParameters([...missing.values()]);
  }
}
