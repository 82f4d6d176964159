// Changes the name of a table in SQL and in the text form of Access's objects. These hold pieces of statements and of
// code too, so this works on tokens. What it misses is still found by `mentions`, and reported.
import { quotedSetting, SETTING, settingText } from './text-form.js';
import { isOneOf, tokensOf, type Token } from './tokens.js';

const escaped = (name: string): string => name.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
const WORD = String.raw`[\p{L}\p{N}_]`;

/** Says whether a text has a name as a whole word, in any letter case. */
export function mentions(text: string, name: string): boolean {
  return new RegExp(`(?<!${WORD})${escaped(name)}(?!${WORD})`, 'iu').test(text);
}

/** Returns the tokens that can be the name of a table: before a column's name, and where a clause names a table. */
function tableTokens(tokens: readonly Token[]): Token[] {
  // For each open parenthesis: whether a comma there starts another table.
  const listsTables = [false];
  let expectsTable = false;
  return tokens.filter((token, index) => {
    const wasExpected = expectsTable;
    if (isOneOf(token, '(')) listsTables.push(false);
    else if (isOneOf(token, ')')) listsTables.pop();
    else if (isOneOf(token, 'from', 'update')) listsTables.splice(-1, 1, true);
    else if (isOneOf(token, 'select', 'set', 'where', 'group', 'order', 'having')) listsTables.splice(-1, 1, false);
    expectsTable =
      isOneOf(token, 'from', 'join', 'into', 'update', 'table') ||
      (isOneOf(token, ',') && listsTables.at(-1) === true) ||
      (isOneOf(token, '(', 'distinctrow') && wasExpected);
    const qualifies = isOneOf(tokens[index + 1], '.', '!') && !isOneOf(tokens[index - 1], '.', '!');
    return (token.kind === 'word' || token.kind === 'bracketed') && (wasExpected || qualifies);
  });
}

/** Renames a table in a statement or an expression. */
export function renameInSql(sql: string, from: string, to: string): string {
  return tableTokens(tokensOf(sql))
    .filter(({ text }) => text.toLowerCase() === from.toLowerCase())
    .reduceRight((text, { start, end }) => `${text.slice(0, start)}[${to}]${text.slice(end)}`, sql);
}

/** Renames a table in a row source or a record source, which is SQL or just a name. */
export function renameInSource(source: string, from: string, to: string): string {
  return source.trim().toLowerCase() === from.toLowerCase() ? to : renameInSql(source, from, to);
}

const SOURCE_KEYS = /^(RecordSource|RowSource|LeftTable|RightTable)$/;
const SQL_KEYS = /^(SQL|Where|Having|Expression|ControlSource|Filter|OrderBy|DefaultValue)$/;
/** What users read, which can have a table's name and mean no table. */
const SHOWN_KEYS = /^(Caption|StatusBarText|ControlTipText|Description|EventProcPrefix|Comment)$/;

function renameInSetting(key: string, text: string, isQuery: boolean, from: string, to: string): string {
  const isName = text.toLowerCase() === from.toLowerCase();
  if (key === 'Name') return isQuery && isName ? to : text;
  if (key === 'SourceObject') return text.toLowerCase() === `table.${from.toLowerCase()}` ? `Table.${to}` : text;
  if (SOURCE_KEYS.test(key) && isName) return to;
  return SOURCE_KEYS.test(key) || SQL_KEYS.test(key) ? renameInSql(text, from, to) : text;
}

/** Renames a table in the text form of a query, a form or a report. */
export function renameInObject(object: string, from: string, to: string): string {
  const isQuery = /^Begin InputTables/m.test(object);
  return object.replace(SETTING, (whole: string, indent: string, start: string, key: string, quoted: string) => {
    const text = renameInSetting(key, settingText(quoted), isQuery, from, to);
    return text === settingText(quoted) ? whole : indent + start + quotedSetting(text, indent);
  });
}

/** Returns the text form of an object without what users read, and with each long text on one line. */
export function codeOfObject(object: string): string {
  return object.replace(SETTING, (_whole, _indent, _start, key: string, quoted: string) =>
    SHOWN_KEYS.test(key) || key === 'Name' ? '' : settingText(quoted),
  );
}
