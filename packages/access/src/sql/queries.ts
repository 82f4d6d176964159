import { descendantsOf, parseXml } from '@listport/xml';
import { ListportError } from '@listport/core';

/** What a lookup needs to know of a query: what it reads, and its columns. */
export interface QueryShape {
  sources: string[];
  columns: { name: string; expression: string }[];
}

const NAME = String.raw`(?:\[[^\]]*\]|[\p{L}\p{N}_]+)`;
const LAST_NAME = new RegExp(`${NAME}$`, 'u');
const bare = (name: string): string => name.replace(/^\[|\]$/g, '');

function column(text: string): QueryShape['columns'][number] {
  const expression = text.trim().slice(0, 500);
  return { name: bare(LAST_NAME.exec(expression)?.[0] ?? ''), expression };
}

/** Reads a row source: a `SELECT`, or the name of a table or a query. Nothing is run. */
export function parseRowSource(text: string): QueryShape {
  const [, columns, from] =
    /^\s*SELECT\s+(?:DISTINCT(?:ROW)?\s+)?([^]*?)\sFROM\s([^]*)/i.exec(text.slice(0, 20_000)) ?? [];
  if (columns === undefined || from === undefined)
    return { sources: [bare(text.trim().replace(/;$/, ''))], columns: [] };
  const tables = from.split(/\s(?:WHERE|ORDER BY|GROUP BY)\s|;/i)[0]!;
  const sources = [...tables.matchAll(new RegExp(String.raw`(?:^|,|\sJOIN\s)[\s(]*(${NAME})`, 'giu'))].map((match) =>
    bare(match[1]!),
  );
  return { sources, columns: (columns.match(/(?:\[[^\]]*\]|"[^"]*"|\([^()]*\)|[^,])+/g) ?? []).map(column) };
}

/** Reads a saved query, in the text form of desktop templates or the XML of web ones. */
export function parseSavedQuery(text: string): QueryShape {
  if (/^\s*</.test(text)) {
    try {
      const root = parseXml(text);
      const columns = descendantsOf(root, 'Property').map(({ attributes }) => ({
        name: attributes.Alias ?? attributes.Name ?? '',
        expression: `[${attributes.Name}]`,
      }));
      return {
        sources: descendantsOf(root, 'Reference').flatMap(({ attributes }) => attributes.Source ?? []),
        columns,
      };
    } catch (error) {
      if (error instanceof ListportError) return { sources: [], columns: [] };
      throw error;
    }
  }
  // A long string continues on the next line.
  const joined = text.replace(/"\r?\n[ \t]*"/g, '');
  const unescape = (string: string): string => string.replace(/\\01[25]/g, ' ').replaceAll('\\"', '"');
  const sql = /dbMemo "SQL" ="(.*)"/.exec(joined)?.[1];
  if (sql) return parseRowSource(unescape(sql));
  const block = (name: string): string =>
    new RegExp(String.raw`^Begin ${name}\b([^]*?)^End`, 'm').exec(joined)?.[1] ?? '';
  return {
    sources: [...block('InputTables').matchAll(/Name ="(.*)"/g)].map((match) => match[1]!),
    columns: [...block('OutputColumns').matchAll(/(?:Alias ="(.*)"\s*)?Expression ="(.*)"/g)].map(
      ([, alias, expression = '']) => ({ ...column(unescape(expression)), ...(alias && { name: alias }) }),
    ),
  };
}
