// Finds and changes the name of a table in SQL and in the text form of Access's objects. Nothing is parsed in full: what
// these patterns miss is still found by `mentions`, and reported.

const escaped = (name: string): string => name.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
const WORD = String.raw`[\p{L}\p{N}_]`;
const isPlainName = (name: string): boolean => /^\p{L}[\p{L}\p{N}_]*$/u.test(name);

/** Says whether a text has a name as a whole word, in any letter case. */
export function mentions(text: string, name: string): boolean {
  return new RegExp(`(?<!${WORD})${escaped(name)}(?!${WORD})`, 'iu').test(text);
}

/** Renames a table in a statement or an expression: before a column's name, and where a clause names a table. */
export function renameInSql(sql: string, from: string, to: string): string {
  const bare = isPlainName(from) ? `|(?<!${WORD}|[[.!])${escaped(from)}(?!${WORD})` : '';
  const token = new RegExp(String.raw`"[^"]*"|'[^']*'|((?<![.!])\[${escaped(from)}\]${bare})|\[[^\]]*\]`, 'giu');
  return sql.replace(token, (text: string, name: string | undefined, at: number) => {
    if (name === undefined) return text;
    const qualifies = /^[.!]/.test(sql.slice(at + text.length));
    const inFromClause = /\bFROM\s(?![^]*\b(SELECT|WHERE|ON|GROUP|ORDER|HAVING)\s)[^]*,[\s(]*$/i.test(sql.slice(0, at));
    const followsKeyword = /\b(FROM|JOIN|INTO|UPDATE)[\s(]+$/i.test(sql.slice(0, at));
    return qualifies || inFromClause || followsKeyword ? `[${to}]` : text;
  });
}

/** Renames a table in a row source or a record source, which is SQL or just a name. */
export function renameInSource(source: string, from: string, to: string): string {
  return source.trim().toLowerCase() === from.toLowerCase() ? to : renameInSql(source, from, to);
}

// A setting in the text form: `Key ="text"`, with a long text continued in quotes on the lines below.
const SETTING = /^([ \t]*)((?:db\w+ )?"?(\w+)"? =)((?:"(?:[^"\\\r\n]|\\.)*"(?:\r?\n[ \t]+(?="))?)+)/gm;
const SOURCE_KEYS = /^(RecordSource|RowSource|LeftTable|RightTable)$/;
const SQL_KEYS = /^(SQL|Where|Having|Expression|ControlSource|Filter|OrderBy|DefaultValue)$/;
/** What users read, which can have a table's name and mean no table. */
const SHOWN_KEYS = /^(Caption|StatusBarText|ControlTipText|Description|EventProcPrefix|Comment)$/;
const LINE_LENGTH = 80;

const joined = (quoted: string): string => quoted.replace(/"\r?\n[ \t]+"/g, '').slice(1, -1);

function renameInSetting(key: string, text: string, isQuery: boolean, from: string, to: string): string {
  const isName = text.toLowerCase() === from.toLowerCase();
  if (key === 'Name') return isQuery && isName ? to : text;
  if (key === 'SourceObject') return text.toLowerCase() === `table.${from.toLowerCase()}` ? `Table.${to}` : text;
  if (SOURCE_KEYS.test(key) && isName) return to;
  // A line break is written \015\012, which would hide the keyword after it.
  const rename = (line: string): string => renameInSql(line, from, to);
  const spaced = text.replaceAll('\\015\\012', '\r\n');
  return SOURCE_KEYS.test(key) || SQL_KEYS.test(key) ? rename(spaced).replaceAll('\r\n', '\\015\\012') : text;
}

/** Renames a table in the text form of a query, a form or a report. */
export function renameInObject(object: string, from: string, to: string): string {
  const isQuery = /^Begin InputTables/m.test(object);
  return object.replace(SETTING, (whole: string, indent: string, start: string, key: string, quoted: string) => {
    const text = renameInSetting(key, joined(quoted), isQuery, from, to);
    if (text === joined(quoted)) return whole;
    const lines = text.match(new RegExp(String.raw`(?:\\\d{3}|\\.|.){1,${LINE_LENGTH}}`, 'gu')) ?? [''];
    return indent + start + lines.map((line) => `"${line}"`).join(`\r\n${indent}    `);
  });
}

/** Returns the text form of an object without what users read, and with each long text on one line. */
export function codeOfObject(object: string): string {
  return object.replace(SETTING, (_whole, _indent, _start, key: string, quoted: string) =>
    SHOWN_KEYS.test(key) || key === 'Name' ? '' : joined(quoted),
  );
}
