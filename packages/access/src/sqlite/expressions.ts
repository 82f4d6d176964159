import type { Expression, Query } from '../sql/syntax.js';
import { among, between, compare, equalSides } from './comparisons.js';
import { asCondition, asDate, asText, dateConstant, isDate, parseAccessDate } from './convert.js';
import { chainOf, domainQuery, domainTotal, HOLE, holeAt, type Hole } from './domains.js';
import { dateValue, timeValue } from './functions/dates.js';
import { callFunction, firstThatHolds } from './functions/index.js';
import { concatenate, junction, negate, operate } from './operators.js';
import type { Relation, Surroundings } from './schema.js';
import type { Scope } from './scope.js';
import { isTotalFunction, total } from './totals.js';
import { caseOf, derived, NULL, numberConstant, refuse, textConstant, type Typed } from './typed.js';

type Node<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;

/** Where an expression stands. */
export interface Position {
  surroundings: Surroundings;
  scope: Scope;
  /** Translates a subquery, which can name the columns of `scope`. */
  subquery(query: Query, scope: Scope, holes: Hole[]): Relation;
  /** The expressions of the SELECT's own aliases, by their names in lower case. */
  aliases: ReadonlyMap<string, Expression>;
  /** Among the outputs an alias outranks a column of its name. */
  isOutput?: boolean;
  /** The aliases that are being written out, and so mean a column here. */
  within?: readonly string[];
  /** Picks the rows of one column of a crosstab. */
  filter?: string;
  holes: Hole[];
}

const OPPOSITES: Record<string, string> = { '=': '<>', '<>': '=', '<': '>=', '<=': '>', '>': '<=', '>=': '<' };

function holeValue(mark: string, { holes }: Position): Hole {
  return (
    ([...mark].length === 1 ? holeAt(holes, mark) : undefined) ??
    refuse('The criteria of a domain total build a name or a date from pieces.')
  );
}

function nameValue({ parts, spelling }: Node<'name'>, position: Position): Typed {
  const { scope, aliases, within = [] } = position;
  if (HOLE.test(spelling)) {
    const { value } = holeValue(spelling, position);
    return value.type === 'text' || isDate(value)
      ? refuse('The criteria of a domain total take SQL from a value.')
      : value;
  }
  const name = spelling.toLowerCase();
  const alias = within.includes(name) ? undefined : aliases.get(name);
  const found = alias && position.isOutput ? undefined : scope.find(parts);
  if (found) return scope.valueOf(found);
  if (alias) return translate(alias, { ...position, isOutput: true, within: [...within, name] });
  if (within.includes(name)) refuse(`The alias ${spelling} refers to itself.`);
  return scope.outerValue(parts) ?? position.surroundings.parameter(spelling);
}

function textValue(text: string, position: Position): Typed {
  if (position.holes.length === 0 || !HOLE.test(text)) return textConstant(text);
  const parts = text
    .split(HOLE)
    .map((part, index) => (index % 2 === 0 ? textConstant(part) : holeValue(part, position).value));
  const [before, only, after] = parts;
  if (parts.length === 3 && before?.constant === '' && after?.constant === '') {
    const value = asText(only!);
    return { ...value, sql: `coalesce(${value.sql}, '')`, isColumn: false };
  }
  return concatenate(parts);
}

function dateLiteral(text: string, position: Position): Typed {
  if (!HOLE.test(text)) return dateConstant(parseAccessDate(text) ?? refuse(`#${text}# is not a date.`));
  const { value, formatted } = holeValue(text.trim(), position);
  if (!formatted) return asDate(value);
  if (/^\W*d/i.test(formatted.pattern) && !/mmm/i.test(formatted.pattern))
    refuse('The criteria of a domain total write a date with its day first, which Access reads either way.');
  return /h/i.test(formatted.pattern.replace(/short/i, '')) ? asDate(formatted.date) : dateValue(formatted.date);
}

/** Returns a subquery's first column, as a value of each of its rows, with the clause that gives those. */
function columnOf(query: Query, position: Position): { value: Typed; from: string } {
  const { sql, columns } = position.subquery(query, position.scope, position.holes);
  const [column, alias] = [columns[0]!, position.scope.newAlias('Subquery')];
  if (columns.length > 1) refuse('A subquery gives more than one column.');
  const { type, texts, isReworked } = column;
  return { value: { sql: column.sql(alias), type, texts, isReworked }, from: `FROM ${sql} AS ${alias}` };
}

function scalar(query: Query, position: Position): Typed {
  const { sql, columns } = position.subquery(query, position.scope, position.holes);
  if (columns.length > 1) refuse('A subquery gives more than one column.');
  const { type, texts, isReworked } = columns[0]!;
  return { sql, type, texts, isReworked };
}

function quantified({ operator, isAll, operand, query }: Node<'quantified'>, position: Position): Typed {
  const [own, { value, from }] = [translate(operand, position), columnOf(query, position)];
  if (operator === (isAll ? '<>' : '=')) {
    const [left, right] = equalSides([own, value]);
    return derived('boolean', `(${left} ${isAll ? 'NOT ' : ''}IN (SELECT ${right} ${from}))`, own);
  }
  // ALL fails if any row says the opposite. A row that is Null leaves the answer open.
  const test = isAll ? OPPOSITES[operator]! : operator;
  const extremes = (['min', 'max'] as const).map((name) => {
    const extreme = total(name, value);
    return compare(test, own, { ...extreme, sql: `(SELECT ${extreme.sql} ${from})`, isTotal: false }).sql;
  });
  const isOpen = `EXISTS (SELECT 1 ${from} WHERE ${value.sql} IS NULL) OR (${own.sql} IS NULL AND EXISTS (SELECT 1 ${from}))`;
  return derived(
    'boolean',
    caseOf(
      [
        [extremes.join(' OR '), isAll ? '0' : '1'],
        [isOpen, 'NULL'],
      ],
      isAll ? '1' : '0',
    ),
    own,
  );
}

/** `IIf(a, 1, IIf(b, 2, 3))` becomes one CASE, as SQLite limits how deeply SQL is nested. */
function choice(node: Node<'call'>, position: Position): Typed {
  const pairs: Expression[] = [];
  let rest: Expression = node;
  while (rest.kind === 'call' && rest.name.toLowerCase() === 'iif') {
    if (rest.args.length < 2 || rest.args.length > 3) refuse(`IIf has ${rest.args.length} arguments.`);
    pairs.push(...rest.args.slice(0, 2));
    rest = rest.args[2] ?? { kind: 'null' };
  }
  return firstThatHolds(
    pairs.map((each) => translate(each, position)),
    translate(rest, position),
  );
}

function domainValue({ name, args }: Node<'call'>, position: Position): Typed {
  const holes = [...position.holes];
  const query = domainQuery(name, args, (node) => translate(node, position), holes);
  if (holes.some(({ value }) => value.isTotal)) refuse(`The criteria of ${name} use a total.`);
  return scalar(query, { ...position, holes });
}

function callValue(node: Node<'call'>, position: Position): Typed {
  const { name, args } = node;
  const { now } = position.surroundings;
  const lower = name.toLowerCase();
  if (lower === 'iif') return choice(node, position);
  if (domainTotal(name) !== undefined) return domainValue(node, position);
  if (isTotalFunction(name)) {
    if (args.length > 1) refuse(`${name} has ${args.length} arguments.`);
    return total(name, args[0] && translate(args[0], { ...position, isOutput: false }), position.filter);
  }
  const clock = { now: (): Typed => now, date: (): Typed => dateValue(now), time: (): Typed => timeValue(now) };
  if (Object.hasOwn(clock, lower) && args.length === 0) return clock[lower as keyof typeof clock]();
  return callFunction(name, () => args.map((arg) => translate(arg, position)));
}

function operation(node: Node<'binary'>, position: Position): Typed {
  const { operator } = node;
  const parts = (): Typed[] => chainOf(node, operator).map((part) => translate(part, position));
  if (operator === '&') return concatenate(parts());
  if (operator === 'and' || operator === 'or') return junction(operator, parts());
  return operate(operator, translate(node.left, position), translate(node.right, position));
}

/** Translates an expression of Jet SQL. */
export function translate(node: Expression, position: Position): Typed {
  const inner = (part: Expression): Typed => translate(part, position);
  switch (node.kind) {
    case 'null':
      return NULL;
    case 'boolean':
      return { sql: String(Number(node.value)), type: 'boolean', constant: Number(node.value), isNeverNull: true };
    case 'number':
      // A large integer keeps the digits that a double would lose.
      return /^\d{16,18}$/.test(node.spelling)
        ? { sql: node.spelling, type: 'integer' }
        : numberConstant(node.value, /^\d{1,15}$/.test(node.spelling));
    case 'text':
      return textValue(node.value, position);
    case 'guid':
      return textConstant(`{${node.value.replace(/^guid|[{}\s]/gi, '')}}`);
    case 'date':
      return dateLiteral(node.value, position);
    case 'name':
      return nameValue(node, position);
    case 'negate':
      return negate(inner(node.operand));
    case 'not':
    case 'isNull': {
      const operand = inner(node.operand);
      return derived(
        'boolean',
        node.kind === 'not' ? `(NOT ${asCondition(operand).sql})` : `(${operand.sql} IS NULL)`,
        operand,
      );
    }
    case 'binary':
      return operation(node, position);
    case 'between':
      return between(inner(node.operand), inner(node.least), inner(node.most));
    case 'in':
      return among(inner(node.operand), node.options.map(inner));
    case 'quantified':
      return quantified(node, position);
    case 'exists':
      return derived('boolean', `(EXISTS ${position.subquery(node.query, position.scope, position.holes).sql})`);
    case 'subquery':
      return scalar(node.query, position);
    case 'call':
      return callValue(node, position);
  }
}
