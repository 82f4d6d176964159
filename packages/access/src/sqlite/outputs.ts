import { UniqueNames } from '@listport/core/adapter-kit';
import type { Output } from '../sql/syntax.js';
import { asNumber } from './convert.js';
import { translate, type Position } from './expressions.js';
import type { SourceColumn } from './schema.js';
import type { Found } from './scope.js';
import { quoteName, type Typed } from './typed.js';

/** A column of a query's result. */
export interface ResultColumn {
  name: string;
  alsoNamed?: string[];
  value: Typed;
}

/** A Yes that is worked out is -1. One that comes straight from a table is the 1 that is stored there. */
export function shown(value: Typed): Typed {
  return value.type === 'boolean' && !value.isColumn ? asNumber(value) : value;
}

function columnResult(found: Found, { scope }: Position): ResultColumn & { qualified: string } {
  const { source, column, part } = found;
  const own = part ? `${column.name}.${part.name}` : column.name;
  const qualified = `${source.name}.${own}`;
  const alsoNamed = [own, qualified, ...(part ? [] : (column.alsoNamed ?? []))];
  return { name: part ? qualified : own, qualified, alsoNamed, value: scope.valueOf(found) };
}

function resultsOf(
  output: Output,
  position: Position,
): (Partial<ResultColumn> & { value: Typed; qualified?: string })[] {
  const { scope, aliases } = position;
  if ('allOf' in output) {
    const sources = output.allOf === undefined ? scope.sources : [scope.named(output.allOf)];
    return sources.flatMap((source) =>
      source.relation.columns.map((column) => columnResult({ source, column }, position)),
    );
  }
  const { expression, alias } = output;
  const isBareName =
    expression.kind === 'name' && alias === undefined && !aliases.has(expression.spelling.toLowerCase());
  const found = isBareName ? scope.find(expression.parts) : undefined;
  if (found) return [columnResult(found, position)];
  const within = alias === undefined ? [] : [alias.toLowerCase()];
  return [{ name: alias, value: shown(translate(expression, { ...position, isOutput: true, within })) }];
}

/** Names a query's columns as Access does: two of one name get their tables' names, and one with none is Expr1000. */
export function resultColumns(outputs: readonly Output[], position: Position): ResultColumn[] {
  const results = outputs.flatMap((output) => resultsOf(output, position));
  const names = new UniqueNames();
  return results.map(({ name, qualified, alsoNamed, value }, index) => {
    const clashes = results.some(
      (other) => other.name?.toLowerCase() === name?.toLowerCase() && other.qualified !== qualified,
    );
    const wanted = clashes ? (qualified ?? name) : name;
    const isFree = wanted !== undefined && !names.has(wanted);
    return {
      name: names.claim(isFree ? wanted : `Expr${1000 + index}`),
      alsoNamed: isFree ? alsoNamed : undefined,
      value,
    };
  });
}

/** Describes a query's column to the queries that read it. */
export function sourceColumn({ name, alsoNamed, value: { type, texts, isReworked } }: ResultColumn): SourceColumn {
  return { name, alsoNamed, type, texts, isReworked, sql: (alias) => `${alias}.${quoteName(name)}` };
}

export function outputList(columns: readonly ResultColumn[]): string {
  return columns.map(({ name, value }) => `${value.sql} AS ${quoteName(name)}`).join(',\n  ');
}
