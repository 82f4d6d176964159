import type { Comparison, Filter, Item, Operand } from '@listport/core/adapter-kit';
import type { Column, Columns } from './columns.js';
import type { Environment } from './environment.js';
import { compareKeys, keyKindOf, keysOf, startOfDay, type Key } from './keys.js';
import { operandKey } from './operands.js';
import { compileOverlap } from './overlap.js';

export type Test = (item: Item) => boolean;

const never: Test = () => false;

const HOLDS: Record<Exclude<Comparison, 'neq' | 'notIncludes'>, (key: Key, wanted: Key) => boolean> = {
  eq: (key, wanted) => key === wanted,
  includes: (key, wanted) => key === wanted,
  gt: (key, wanted) => compareKeys(key, wanted) > 0,
  geq: (key, wanted) => compareKeys(key, wanted) >= 0,
  lt: (key, wanted) => compareKeys(key, wanted) < 0,
  leq: (key, wanted) => compareKeys(key, wanted) <= 0,
  beginsWith: (key, wanted) => String(key).startsWith(String(wanted)),
  contains: (key, wanted) => String(key).includes(String(wanted)),
};

function isEmpty({ read }: Column): Test {
  return (item) => {
    const value = read(item)?.value;
    return value === undefined || value === '' || (Array.isArray(value) && value.length === 0);
  };
}

function compileComparison(
  op: Comparison,
  column: Column,
  byId: boolean | undefined,
  operand: Operand,
  environment: Environment,
): Test {
  if (op === 'neq' || op === 'notIncludes') {
    const equals = compileComparison('eq', column, byId, operand, environment);
    return (item) => !equals(item);
  }
  if (op === 'eq' && operand.kind === 'literal' && operand.text === '') return isEmpty(column);
  const kind = keyKindOf(column.field, byId === true || operand.kind === 'user');
  if ((op === 'contains' || op === 'beginsWith') && kind !== 'text') {
    environment.refuse(
      operand,
      `${column.field.name} is of the type ${column.field.type}, and this comparison needs text.`,
      'Use Eq, Gt or Lt.',
    );
    return never;
  }
  const coarse =
    kind === 'date' && !operand.includeTime ? (key: Key): Key => startOfDay(Number(key)) : (key: Key): Key => key;
  const key = operandKey(operand, column.field, kind, environment);
  if (key === undefined) return never;
  const [holds, wanted] = [HOLDS[op], coarse(key)];
  return (item) => keysOf(column.read(item), kind, environment.timeZone).some((own) => holds(coarse(own), wanted));
}

function compileIn({ operands, byId }: Extract<Filter, { op: 'in' }>, column: Column, environment: Environment): Test {
  const kind = keyKindOf(column.field, byId);
  if (kind === 'date' || operands.some((operand) => operand.kind !== 'literal' || operand.text === '')) {
    const tests = operands.map((operand) => compileComparison('eq', column, byId, operand, environment));
    return (item) => tests.some((test) => test(item));
  }
  const wanted = new Set(operands.map((operand) => operandKey(operand, column.field, kind, environment)));
  return (item) => keysOf(column.read(item), kind, environment.timeZone).some((key) => wanted.has(key));
}

function membersOf(filter: Extract<Filter, { op: 'membership' }>, environment: Environment): number[] | undefined {
  const { users, groups, grants } = environment.site;
  const granted = new Set(grants.flatMap(({ assignments }) => assignments.map(({ principal }) => principal)));
  switch (filter.membership.toLowerCase()) {
    case 'spweb.allusers':
      return users.map(({ id }) => id);
    case 'spweb.users':
      return users.map(({ id }) => id).filter((id) => granted.has(id));
    case 'spweb.groups':
      return groups.map(({ id }) => id);
    case 'spgroup':
      return groups.find(({ id }) => id === filter.group)?.members ?? [];
    case 'currentusergroups': {
      const user = environment.user(filter);
      return groups.filter(({ members }) => members.some((member) => member === user)).map(({ id }) => id);
    }
    default:
      return environment.refuse(
        filter,
        `"${filter.membership}" is not a kind of membership.`,
        'Use CurrentUserGroups, SPWeb.AllUsers, SPWeb.Users, SPWeb.Groups or SPGroup.',
      );
  }
}

/** Compiles a condition into a test of items. Mistakes go to the environment. */
export async function compileFilter(filter: Filter, columns: Columns, environment: Environment): Promise<Test> {
  if ('filters' in filter) {
    const tests: Test[] = [];
    for (const inner of filter.filters) tests.push(await compileFilter(inner, columns, environment));
    const decisive = filter.op === 'or';
    return (item) => {
      for (const test of tests) if (test(item) === decisive) return decisive;
      return !decisive;
    };
  }
  if (filter.op === 'dateRangesOverlap') return compileOverlap(filter, columns, environment);
  const column = await columns.find(filter.field, filter);
  if (!column) return never;
  if ('operand' in filter) return compileComparison(filter.op, column, filter.byId, filter.operand, environment);
  if (filter.op === 'in') return compileIn(filter, column, environment);
  if (filter.op === 'membership') {
    const members = new Set<Key>(membersOf(filter, environment));
    return (item) => keysOf(column.read(item), 'id', environment.timeZone).some((id) => members.has(id));
  }
  const [empty, wanted] = [isEmpty(column), filter.op === 'isNull'];
  return (item) => empty(item) === wanted;
}
