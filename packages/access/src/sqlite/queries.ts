import type { Expression, Ordering, Query, Select, Union } from '../sql/syntax.js';
import { groupKey, sortKeys } from './comparisons.js';
import { asCondition, unified } from './convert.js';
import { withCrosstabColumns } from './crosstab.js';
import type { Hole } from './domains.js';
import { translate, type Position } from './expressions.js';
import { FromClause, ROW_NUMBER } from './from.js';
import { outputList, resultColumns, sourceColumn, type ResultColumn } from './outputs.js';
import type { Relation, Surroundings } from './schema.js';
import { Scope } from './scope.js';
import { chosen, quoteName, refuse, type Typed } from './typed.js';

/** A query in SQLite's SQL. */
export interface Translation {
  sql: string;
  columns: ResultColumn[];
}

/** What a query takes from the one that it lies in. */
interface Around {
  surroundings: Surroundings;
  scope: Scope;
  holes: Hole[];
}

const lines = (...all: (string | false | undefined)[]): string => all.filter(Boolean).join('\n');
const clause = (keyword: string, parts: readonly string[]): string =>
  parts.length > 0 ? `${keyword} ${[...new Set(parts)].join(', ')}` : '';
const relationOf = ({ sql, columns }: Translation): Relation => ({
  sql: `(${sql})`,
  columns: columns.map(sourceColumn),
});
/** SQLite would take a number there for that of a column. */
const varying = (values: readonly Typed[]): Typed[] =>
  values.filter(({ constant, type }) => constant === undefined && type !== 'null');

/** Returns the columns of a query as those of a query around it. */
function passedOn(columns: readonly ResultColumn[]): ResultColumn[] {
  return columns.map((column) => ({
    ...column,
    value: { ...column.value, sql: quoteName(column.name), constant: undefined, isTotal: false },
  }));
}

function orderKeys(
  orderBy: readonly Ordering[],
  columns: readonly ResultColumn[],
  valueOf: (node: Expression) => Typed,
): string[] {
  return orderBy.flatMap(({ expression, isDescending }) => {
    const value =
      expression.kind === 'number'
        ? (columns[expression.value - 1]?.value ?? refuse(`It sorts by column ${expression.value}, which it lacks.`))
        : valueOf(expression);
    return varying([value])
      .flatMap(sortKeys)
      .map((key) => (isDescending ? `${key} DESC` : key));
  });
}

/** TOP also gives the rows that tie with the last. `rest` has the clauses from FROM on. */
function limited(columns: readonly ResultColumn[], rest: string, order: readonly string[], top: Select['top']): string {
  const select = `SELECT ${outputList(columns)}`;
  if (!top) return lines(select, rest, clause('ORDER BY', order));
  if (order.length === 0 && !top.isPercent) return lines(select, rest, `LIMIT ${Math.trunc(top.count)}`);
  const rank = `${order.length > 0 ? 'rank' : 'row_number'}() OVER (${clause('ORDER BY', order)}) AS "#rank"`;
  const ranked = lines(`${select},\n  ${rank}${top.isPercent ? ', count(*) OVER () AS "#count"' : ''}`, rest);
  const test = top.isPercent ? `("#rank" - 1) * 100 < "#count" * ${top.count}` : `"#rank" <= ${top.count}`;
  return lines(
    `SELECT ${columns.map(({ name }) => quoteName(name)).join(', ')}`,
    `FROM (${ranked})`,
    `WHERE ${test}`,
    'ORDER BY "#rank"',
  );
}

/** DISTINCTROW gives one row for each set of rows of the tables that the query shows. */
function distinctRowKeys(scope: Scope): string[] {
  if (scope.used.size === scope.sources.length) return [];
  return [...scope.used].flatMap((source) => {
    source.hasRowNumber = true;
    return [
      `${source.alias}.${ROW_NUMBER}`,
      ...[...source.children].flatMap(([{ child }, alias]) => child?.columns[0]?.sql(alias) ?? []),
    ];
  });
}

function positionOf({ outputs, crosstab }: Select, around: Around): Position {
  const named = [...outputs, { expression: crosstab?.value, alias: crosstab?.alias }].flatMap((output) =>
    'alias' in output && output.alias && output.expression
      ? [[output.alias.toLowerCase(), output.expression] as const]
      : [],
  );
  const subquery: Position['subquery'] = (query, outer, holes) =>
    relationOf(translateIn(query, { ...around, scope: new Scope(outer), holes }));
  return { ...around, aliases: new Map(named), subquery };
}

function translateSelect(select: Select, around: Around): Translation {
  const { surroundings, scope } = around;
  const position = positionOf(select, around);
  const valueOf = (node: Expression): Typed => translate(node, position);
  const condition = (node: Expression): string => {
    const test = asCondition(valueOf(node));
    return test.isTotal && node !== select.having ? refuse('It has a total in a condition on single rows.') : test.sql;
  };
  const from = new FromClause(select.from, scope, (source) =>
    typeof source === 'string'
      ? surroundings.relation(source)
      : relationOf(translateIn(source, { ...around, scope: new Scope(scope.outer, scope) })),
  );
  from.translateConditions(condition);
  const where = select.where && `WHERE ${condition(select.where)}`;
  const rows = (): string => lines(String(from), where);

  scope.used.clear();
  let columns = resultColumns(select.outputs, position);
  if (select.crosstab) columns = withCrosstabColumns(columns, select.crosstab, rows, position);
  if (columns.length === 0) refuse('It gives no column.');
  // Access gives groups, and distinct rows, in order.
  const groups = varying(select.groupBy.map(valueOf));
  const having = select.having && `HAVING ${condition(select.having)}`;
  const values = columns.map(({ value }) => value);
  const isTotalled = select.groupBy.length > 0 || having !== undefined || values.some(({ isTotal }) => isTotal);
  const order = orderKeys(select.orderBy, columns, valueOf);
  if (select.crosstab) order.push(...groups.flatMap(sortKeys));

  const keys = groups.map(groupKey);
  if (!isTotalled && select.distinct === 'values')
    keys.push(...varying(values).map(groupKey), ...(varying(values).length > 0 ? [] : ['NULL']));
  if (!isTotalled && select.distinct === 'rows') keys.push(...distinctRowKeys(scope));
  if (keys.length === 0 && select.groupBy.length > 0) keys.push('NULL');
  const rest = lines(rows(), clause('GROUP BY', keys), having);
  if (!isTotalled || select.distinct !== 'values') return { sql: limited(columns, rest, order, select.top), columns };

  const outer = passedOn(columns);
  const outputFor = (node: Expression): Typed =>
    outer[values.findIndex(({ sql }) => sql === valueOf(node).sql)]?.value ??
    refuse('It sorts distinct rows by what it does not show.');
  const distinct = lines(
    `FROM (${limited(columns, rest, [], undefined)})`,
    clause(
      'GROUP BY',
      outer.map(({ value }) => groupKey(value)),
    ),
  );
  return { sql: limited(outer, distinct, orderKeys(select.orderBy, outer, outputFor), select.top), columns };
}

function translateUnion({ first, others, orderBy }: Union, around: Around): Translation {
  const parts = [first, ...others.map(({ query }) => query)].map((query) =>
    translateIn(query, { ...around, scope: new Scope(around.scope.outer, around.scope) }),
  );
  const names = parts[0]!.columns;
  if (parts.some(({ columns }) => columns.length !== names.length))
    refuse('The parts of its union have different numbers of columns.');
  const merged = names.map((_, index) => unified(parts.map(({ columns }) => passedOn(columns)[index]!.value)));
  const columns = passedOn(
    names.map((column, index) => ({ ...column, value: chosen(merged[index]!.type, '', merged[index]!.values) })),
  );
  const selects = parts.map(({ sql }, at) => {
    const own = names.map(({ name }, index) => ({ name, value: merged[index]!.values[at]! }));
    return `SELECT ${outputList(own).replaceAll('\n  ', ' ')} FROM (${sql})`;
  });
  // A UNION without ALL makes distinct everything before it too.
  const distinctParts = others.findLastIndex(({ keepsAll }) => !keepsAll) + 2;
  const groups = clause(
    'GROUP BY',
    columns.map(({ value }) => groupKey(value)),
  );
  if (distinctParts > 1)
    selects.unshift(`SELECT * FROM (${selects.splice(0, distinctParts).join('\nUNION ALL\n')})\n${groups}`);
  const outputFor = (node: Expression): Typed => {
    const spelling = node.kind === 'name' ? node.spelling.toLowerCase() : undefined;
    const column = columns.find(({ name, alsoNamed = [] }) =>
      [name, ...alsoNamed].some((each) => each.toLowerCase() === spelling),
    );
    return column?.value ?? refuse('It sorts a union by what is not one of its columns.');
  };
  const [sql, order] = [selects.join('\nUNION ALL\n'), clause('ORDER BY', orderKeys(orderBy, columns, outputFor))];
  return { sql: order ? `SELECT * FROM (${sql})\n${order}` : sql, columns };
}

function translateIn(query: Query, around: Around): Translation {
  return query.kind === 'union' ? translateUnion(query, around) : translateSelect(query, around);
}

/** Translates a query of Jet SQL into SQLite's SQL with the same meaning. It throws if there is none. */
export function translateQuery(query: Query, surroundings: Surroundings): Translation {
  return translateIn(query, { surroundings, scope: new Scope(), holes: [] });
}
