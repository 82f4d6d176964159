import { UniqueNames } from '@listport/core/adapter-kit';
import type { Crosstab } from '../sql/syntax.js';
import { compare, groupKey, sortKeys } from './comparisons.js';
import { asDate, asNumber, asText, isDate } from './convert.js';
import { translate, type Position } from './expressions.js';
import { shown, type ResultColumn } from './outputs.js';
import { NULL, numberConstant, quoteText, refuse, textConstant, type Typed } from './typed.js';

/** Access allows a query this many columns. */
const MOST_COLUMNS = 255;

interface Heading {
  title: string;
  value: Typed;
}

/** Without a list of its own, a crosstab has a column for each value that the data has now. */
function headingsInData(pivot: Typed, rows: string, { surroundings }: Position): Heading[] {
  const order = sortKeys(pivot).join(', ');
  const sql = `SELECT ${pivot.sql}, ${asText(pivot).sql} ${rows} GROUP BY ${groupKey(pivot)} ORDER BY ${order} LIMIT ${MOST_COLUMNS + 1}`;
  return surroundings.ask(sql).map(([own, text]) => {
    if (own === null) return { title: '<>', value: NULL };
    if (typeof own !== 'string') return { title: String(text), value: numberConstant(Number(own)) };
    return { title: String(text), value: isDate(pivot) ? { sql: quoteText(own), type: 'date' } : textConstant(own) };
  });
}

function statedHeading(value: Typed, { surroundings }: Position): Heading {
  const text = asText(value);
  return { title: String(text.constant ?? surroundings.ask(`SELECT ${text.sql}`)[0]?.[0] ?? '<>'), value };
}

/** Adds a crosstab's columns to those of its row headings. `rows` writes its FROM and WHERE clauses. */
export function withCrosstabColumns(
  headings: readonly ResultColumn[],
  crosstab: Crosstab,
  rows: () => string,
  position: Position,
): ResultColumn[] {
  const given = translate(crosstab.pivot, position);
  const pivot = isDate(given) ? asDate(given) : given.type === 'boolean' ? asNumber(given) : given;
  if (pivot.constant !== undefined) refuse('Its columns are headed by a constant.');
  const columns =
    crosstab.headings?.map((node) => statedHeading(translate(node, position), position)) ??
    headingsInData(pivot, rows(), position);
  if (headings.length + columns.length > MOST_COLUMNS) refuse(`It has more than Access's ${MOST_COLUMNS} columns.`);
  const names = new UniqueNames(headings.map(({ name }) => name));
  const cells = columns.map(({ title, value }) => {
    const filter = value.type === 'null' ? `${pivot.sql} IS NULL` : compare('=', pivot, value).sql;
    // No name of a column can have these characters.
    const name = names.claim(title.replace(/[.!`[\]]/g, '_') || '<>');
    return { name, value: shown(translate(crosstab.value, { ...position, filter })) };
  });
  return [...headings, ...cells];
}
