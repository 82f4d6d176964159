// Access's text form of an object, which templates hold and SaveAsText writes.
import type { SavedQuery } from '@listport/core/adapter-kit';
import { CLAUSE, rebuildQuery, type QueryRow } from './rebuild.js';
import { sqlWithoutPasswords } from './secrets.js';
import { isOneOf, tokensOf } from './tokens.js';

/** A setting: `Key ="text"`, with a long text continued in quotes on the lines below. */
export const SETTING: RegExp = /^([ \t]*)((?:db\w+ )?"?(\w+)"? =)((?:"(?:[^"\\\r\n]|\\.)*"(?:\r?\n[ \t]+(?="))?)+)/gm;
const LINE_LENGTH = 80;

/** Returns the text of a setting. Other characters than letters can be escaped, or written in octal as `\015`. */
export function settingText(quoted: string): string {
  return quoted
    .replace(/"\r?\n[ \t]+"/g, '')
    .slice(1, -1)
    .replace(/\\([0-7]{3}|["\\])/g, (_, code: string) =>
      code.length === 1 ? code : String.fromCharCode(Number.parseInt(code, 8)),
    );
}

/** Writes the text of a setting that starts at an indent. */
export function quotedSetting(text: string, indent: string): string {
  const escaped = text
    .replace(/["\\]/g, '\\$&')
    .replace(/[\0-\x1f]/g, (control) => `\\${control.charCodeAt(0).toString(8).padStart(3, '0')}`);
  const lines = escaped.match(new RegExp(String.raw`(?:\\\d{3}|\\.|.){1,${LINE_LENGTH}}`, 'gsu')) ?? [''];
  return lines.map((line) => `"${line}"`).join(`\r\n${indent}    `);
}

type Part = Exclude<keyof QueryRow, 'clause'>;

/** The blocks of a query: the clause of their rows, and the part of a row that each key gives, in their order. */
const BLOCKS = new Map<string, { clause: number; keys: Record<string, Part> }>([
  ['Parameters', { clause: CLAUSE.parameter, keys: { Name: 'name1', Flag: 'flag' } }],
  ['InputTables', { clause: CLAUSE.table, keys: { Database: 'expression', Name: 'name1', Alias: 'name2' } }],
  [
    'OutputColumns',
    { clause: CLAUSE.column, keys: { Alias: 'name1', Name: 'name2', Expression: 'expression', GroupLevel: 'flag' } },
  ],
  [
    'Joins',
    { clause: CLAUSE.join, keys: { LeftTable: 'name1', RightTable: 'name2', Expression: 'expression', Flag: 'flag' } },
  ],
  ['Groups', { clause: CLAUSE.groupBy, keys: { Expression: 'expression', GroupLevel: 'flag' } }],
  ['OrderBy', { clause: CLAUSE.orderBy, keys: { Expression: 'expression', Flag: 'flag' } }],
]);

/** Returns the settings in some lines, those that are numbers too. */
function settingsIn(lines: string): [key: string, text: string][] {
  const quoted = lines.replace(/^([ \t]*\w+ =)(-?\d+)[ \t]*(?=\r?$)/gm, '$1"$2"');
  return [...quoted.matchAll(SETTING)].map((match) => [match[3]!, settingText(match[4]!)]);
}

/** Nothing marks where a row ends. A key that cannot follow the last one starts the next. */
function rowsOfBlock(name: string, lines: string): QueryRow[] {
  const block = BLOCKS.get(name);
  if (!block) return [];
  const [rows, order] = [[] as QueryRow[], Object.keys(block.keys)];
  let last = Infinity;
  for (const [key, text] of settingsIn(lines).filter(([own]) => order.includes(own))) {
    if (order.indexOf(key) <= last) rows.push({ clause: block.clause });
    last = order.indexOf(key);
    Object.assign(rows.at(-1)!, { [block.keys[key]!]: block.keys[key] === 'flag' ? Number(text) : text });
  }
  return block.clause === CLAUSE.orderBy ? rows.map((row) => ({ ...row, name1: row.flag ? 'D' : undefined })) : rows;
}

const KINDS_BY_WORD = new Map<string, SavedQuery['kind']>([
  ['transform', 'crosstab'],
  ['insert', 'append'],
  ['update', 'update'],
  ['delete', 'delete'],
  ['select', 'select'],
  ['table', 'select'],
]);

function kindOfSql(sql: string): SavedQuery['kind'] {
  const all = tokensOf(sql);
  const start = isOneOf(all[0], 'parameters') ? all.findIndex((token) => isOneOf(token, ';')) + 1 : 0;
  const kind = KINDS_BY_WORD.get(
    all
      .slice(start)
      .find((token) => token.kind === 'word')
      ?.text.toLowerCase() ?? '',
  );
  if (kind !== 'select') return kind ?? 'definition';
  let depth = 0;
  const outer = all.filter((token) => (depth += Number(isOneOf(token, '(')) - Number(isOneOf(token, ')'))) === 0);
  if (outer.some((token) => isOneOf(token, 'into'))) return 'makeTable';
  return outer.some((token) => isOneOf(token, 'union')) ? 'union' : 'select';
}

/** Reads a query in the text form. It has its clauses, or else its SQL as it was typed. */
export function readQueryText(text: string): Omit<SavedQuery, 'name'> | undefined {
  const blocks = /^Begin ?(\w*)\r?\n([^]*?)^End/gm;
  const own = new Map(settingsIn(text.replace(blocks, '')));
  const [sql, description] = [own.get('SQL'), own.get('Description')];
  if (sql !== undefined)
    return { kind: own.get('Connect') ? 'passThrough' : kindOfSql(sql), sql: sqlWithoutPasswords(sql), description };
  if (!own.has('Operation')) return undefined;
  const rows: QueryRow[] = [
    { clause: CLAUSE.type, flag: Number(own.get('Operation')), name1: own.get('Name') },
    { clause: CLAUSE.options, flag: Number(own.get('Option') ?? 0), name1: own.get('RowCount') },
    { clause: CLAUSE.otherDatabase, name1: own.get('Database'), expression: own.get('Connect') },
    { clause: CLAUSE.where, expression: own.get('Where') },
    { clause: CLAUSE.having, expression: own.get('Having') },
    ...[...text.matchAll(blocks)].flatMap(([, name = '', lines = '']) => rowsOfBlock(name, lines)),
  ];
  return { ...rebuildQuery(rows), description };
}

/** Writes a query in the text form, as Access does for one that was last saved in SQL view. */
export function writeQueryText({ sql, description }: SavedQuery): string {
  const lines = [
    `dbMemo "SQL" =${quotedSetting(sql, '')}`,
    'dbMemo "Connect" =""',
    'dbBoolean "ReturnsRecords" ="-1"',
    ...(description ? [`dbText "Description" =${quotedSetting(description, '')}`] : []),
  ];
  return `${lines.join('\r\n')}\r\n`;
}
