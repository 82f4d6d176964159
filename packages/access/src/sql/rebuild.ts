// Access stores no SQL for most queries, only their clauses, as rows of MSysQueries. This puts them together again.
import type { SavedQuery } from '@listport/core/adapter-kit';
import { sqlWithoutPasswords } from './secrets.js';

/** What each row of a query says, by its `Attribute`. */
export const CLAUSE = {
  type: 1,
  parameter: 2,
  options: 3,
  otherDatabase: 4,
  table: 5,
  column: 6,
  join: 7,
  where: 8,
  groupBy: 9,
  having: 10,
  orderBy: 11,
} as const;

/** A row of MSysQueries. What its names and its flag mean depends on its clause. */
export interface QueryRow {
  clause: number;
  name1?: string;
  name2?: string;
  expression?: string;
  flag?: number;
  /** The length of a text parameter. */
  extra?: number;
}

/** By the flag of the row of the type, from 1. */
const KINDS: readonly SavedQuery['kind'][] = [
  ...(['select', 'makeTable', 'append', 'update', 'delete'] as const),
  ...(['crosstab', 'definition', 'passThrough', 'union', 'passThrough'] as const),
];
const OPTION = { allColumns: 0x1, distinct: 0x2, ownerAccess: 0x4, distinctRows: 0x8, top: 0x10, percent: 0x20 };
const CROSSTAB = { pivot: 0x1, heading: 0x2 };
const APPENDS_VALUE = 0x8000;
const JOINS = ['INNER', 'INNER', 'LEFT', 'RIGHT'];
/** By the number of a column's type. */
const PARAMETER_TYPES =
  'Value Bit Byte Short Long Currency IEEESingle IEEEDouble DateTime Binary Text LongBinary LongText Value Value Guid Decimal'.split(
    ' ',
  );
// The words that the parser, or Access, would not take for a table or an alias.
const RESERVED =
  /^(select|from|where|group|having|order|by|union|pivot|inner|outer|left|right|join|on|in|into|with|as|table|top|all|distinct|not|null)$/i;

function bracketed(name: string = ''): string {
  const isPlain = /^[\p{L}][\p{L}\p{N}_]*$/u.test(name) && !RESERVED.test(name);
  return isPlain || name.includes('[') ? name : `[${name}]`;
}

const aliased = (text: string, alias: string | undefined): string => (alias ? `${text} AS ${bracketed(alias)}` : text);
const clause = (keyword: string, parts: readonly string[]): string =>
  parts.length > 0 ? `${keyword} ${parts.join(', ')}` : '';
const expressions = (rows: readonly QueryRow[]): string[] => rows.flatMap(({ expression }) => expression ?? []);
const has = (row: QueryRow | undefined, bit: number): boolean => ((row?.flag ?? 0) & bit) !== 0;

function inDatabase(path: string | undefined, connection: string | undefined): string {
  if (!path && !connection) return '';
  return ` IN '${path ?? ''}'${connection ? ` [${connection}]` : ''}`;
}

/** One table, or a join of two such parts. */
interface FromPart {
  names: string[];
  table?: string;
  join?: { type: string; left: FromPart; right: FromPart; conditions: string[] };
}

function tablePart({ name1, name2, expression }: QueryRow): FromPart {
  // A subquery has an expression and no name. Beside a name, the expression is the table's database.
  const subquery = `(${(expression ?? '').trim().replace(/;$/, '')})`;
  const table = name1 ? (expression ? `${bracketed(expression)}.` : '') + bracketed(name1) : subquery;
  return { names: [(name2 ?? name1 ?? '').toLowerCase()], table: aliased(table, name2) };
}

function partText({ table, join }: FromPart, isInner: boolean = false): string {
  if (!join) return table ?? '';
  const { type, left, right, conditions } = join;
  const on = conditions.length === 1 ? conditions[0] : conditions.map((condition) => `(${condition})`).join(' AND ');
  const text = `${partText(left, true)} ${type} JOIN ${partText(right, true)} ON ${on}`;
  return isInner ? `(${text})` : text;
}

/** Each row joins the parts that hold its two tables. If one part holds both, it is a further condition of that join. */
function fromParts(tables: readonly QueryRow[], joins: readonly QueryRow[]): string[] {
  let parts = tables.map(tablePart);
  const holds = (part: FromPart, name: string = ''): boolean => part.names.includes(name.toLowerCase());
  for (const { name1, name2, expression = '', flag = 1 } of joins) {
    const [left, right] = [name1, name2].map(
      (name) => parts.find((part) => holds(part, name)) ?? tablePart({ clause: CLAUSE.table, name1: name }),
    ) as [FromPart, FromPart];
    if (left === right) {
      const inner = (part: FromPart): FromPart | undefined =>
        part.join && [part.join.left, part.join.right].find((side) => holds(side, name1) && holds(side, name2));
      let part = left;
      for (let next = inner(part); next?.join; next = inner(part)) part = next;
      part.join?.conditions.push(expression);
      continue;
    }
    const join = { type: JOINS[flag] ?? 'INNER', left, right, conditions: [expression] };
    parts = [
      ...parts.filter((part) => part !== left && part !== right),
      { names: [...left.names, ...right.names], join },
    ];
  }
  return parts.map((part) => partText(part));
}

class Rebuilder {
  readonly type: QueryRow | undefined;
  readonly options: QueryRow | undefined;

  constructor(readonly rows: readonly QueryRow[]) {
    [this.type] = this.of('type');
    [this.options] = this.of('options');
  }

  of(name: keyof typeof CLAUSE): QueryRow[] {
    return this.rows.filter((row) => row.clause === CLAUSE[name]);
  }

  parameters(): string {
    const declared = this.of('parameter').map(({ name1, flag = 0, extra }) => {
      const type = PARAMETER_TYPES[flag] ?? 'Value';
      return `${bracketed(name1)} ${type}${type === 'Text' && extra ? ` (${extra})` : ''}`;
    });
    return declared.length > 0 ? `${clause('PARAMETERS', declared)};` : '';
  }

  body(kind: SavedQuery['kind']): string[] {
    const columns = this.of('column');
    const target = bracketed(this.type?.name1) + inDatabase(this.type?.name2, this.type?.expression);
    switch (kind) {
      case 'union':
        return [
          expressions(this.of('table'))
            .map((part) => part.trim())
            .join(this.#unionWord()),
          this.#orderBy(),
        ];
      case 'crosstab':
        return this.#crosstab(columns);
      case 'makeTable':
        return [`${this.#outputs('SELECT', columns)} INTO ${target}`, ...this.#afterOutputs()];
      case 'append':
        return this.#append(columns, target);
      case 'update': {
        const changes = columns.map(({ name2, expression }) => `${name2} = ${expression}`);
        return [`UPDATE ${this.#predicates()}${this.#tables()}`, clause('SET', changes), this.#conditions('where')];
      }
      default:
        return [this.#outputs(kind === 'delete' ? 'DELETE' : 'SELECT', columns), ...this.#afterOutputs()];
    }
  }

  #unionWord(): string {
    return has(this.options, OPTION.distinct) ? '\nUNION\n' : '\nUNION ALL\n';
  }

  #predicates(): string {
    const words = [
      has(this.options, OPTION.distinct) && 'DISTINCT ',
      has(this.options, OPTION.distinctRows) && 'DISTINCTROW ',
      has(this.options, OPTION.top) && `TOP ${this.options?.name1} `,
      has(this.options, OPTION.percent) && 'PERCENT ',
    ];
    return words.filter(Boolean).join('');
  }

  #outputs(keyword: string, columns: readonly QueryRow[]): string {
    const outputs = columns.map(({ expression = '', name1 }) => aliased(expression, name1));
    if (has(this.options, OPTION.allColumns)) outputs.push('*');
    return `${keyword} ${this.#predicates()}${outputs.join(', ')}`;
  }

  #tables(): string {
    const [other] = this.of('otherDatabase');
    return fromParts(this.of('table'), this.of('join')).join(', ') + inDatabase(other?.name1, other?.expression);
  }

  #conditions(name: 'where' | 'having'): string {
    return clause(name.toUpperCase(), expressions(this.of(name)));
  }

  #orderBy(): string {
    const keys = this.of('orderBy').map(
      ({ expression, name1 }) => `${expression}${/^d$/i.test(name1 ?? '') ? ' DESC' : ''}`,
    );
    return clause('ORDER BY', keys);
  }

  #afterOutputs(groups: readonly QueryRow[] = this.of('groupBy')): string[] {
    return [
      this.#tables() && `FROM ${this.#tables()}`,
      this.#conditions('where'),
      clause('GROUP BY', expressions(groups)),
      this.#conditions('having'),
      this.#orderBy(),
    ];
  }

  #crosstab(columns: readonly QueryRow[]): string[] {
    const value = columns.find((row) => !has(row, CROSSTAB.pivot | CROSSTAB.heading));
    return [
      `TRANSFORM ${aliased(value?.expression ?? '', value?.name1)}`,
      this.#outputs(
        'SELECT',
        columns.filter((row) => has(row, CROSSTAB.heading)),
      ),
      ...this.#afterOutputs(this.of('groupBy').filter((row) => !has(row, CROSSTAB.pivot))),
      `PIVOT ${columns.find((row) => has(row, CROSSTAB.pivot))?.expression ?? ''}`,
    ];
  }

  #append(columns: readonly QueryRow[], target: string): string[] {
    const names = columns.flatMap(({ name2 }) => (name2 ? bracketed(name2) : []));
    const into = `INSERT INTO ${target}${names.length > 0 ? ` (${names.join(', ')})` : ''}`;
    if (columns.some((row) => has(row, APPENDS_VALUE))) return [into, `VALUES (${expressions(columns).join(', ')})`];
    return [into, this.#outputs('SELECT', columns), ...this.#afterOutputs()];
  }
}

/** Rebuilds the SQL of a saved query from its rows, which must be in their order. */
export function rebuildQuery(rows: readonly QueryRow[]): Pick<SavedQuery, 'kind' | 'sql'> {
  const query = new Rebuilder(rows);
  const kind = KINDS[(query.type?.flag ?? 1) - 1] ?? 'select';
  if (kind === 'definition' || kind === 'passThrough')
    return { kind, sql: sqlWithoutPasswords((query.type?.expression ?? '').replace(/\0+$/, '')) };
  const lines = [
    query.parameters(),
    ...query.body(kind),
    has(query.options, OPTION.ownerAccess) && 'WITH OWNERACCESS OPTION',
  ];
  return { kind, sql: sqlWithoutPasswords(`${lines.filter(Boolean).join('\n').replace(/;$/, '')};`) };
}
