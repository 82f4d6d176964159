import { ListportError } from '@listport/core';
import { descendantsOf, parseXml } from '@listport/xml';
import { parseStatement } from './parse.js';
import { partsOf, type Expression, type Output, type Source } from './syntax.js';

/** What a lookup needs to know of a query: what it reads, and its columns with the names that each uses. */
export interface QueryShape {
  sources: string[];
  columns: { name: string; uses: string[] }[];
}

function sourcesIn(source: Source): string[] {
  if (source.kind === 'join') return [source.left, source.right].flatMap(sourcesIn);
  return [source.kind === 'table' ? source.name : ''];
}

function namesIn(node: Expression): string[] {
  return node.kind === 'name' ? node.parts.slice(-1) : partsOf(node).flatMap(namesIn);
}

function columnOf(output: Output): QueryShape['columns'][number] {
  if ('allOf' in output) return { name: '', uses: [] };
  const uses = namesIn(output.expression);
  return { name: output.alias ?? uses[0] ?? '', uses };
}

/** A query that cannot be read makes no lookup. */
function shapeOrNone(read: () => QueryShape | undefined): QueryShape {
  try {
    return read() ?? { sources: [], columns: [] };
  } catch (error) {
    if (error instanceof ListportError) return { sources: [], columns: [] };
    throw error;
  }
}

/** Reads a `SELECT`, or a row source that is only the name of a table or a query. Nothing is run. */
export function shapeOfSql(text: string): QueryShape {
  if (!/^\s*(select|parameters)\s/i.test(text))
    return { sources: [text.trim().replace(/^\[|\]?;?$/g, '')], columns: [] };
  return shapeOrNone(() => {
    const { query } = parseStatement(text);
    if (query.kind === 'union') return undefined;
    return { sources: query.from.flatMap(sourcesIn), columns: query.outputs.map(columnOf) };
  });
}

/** Reads a query of a web database, which is XML. */
export function shapeOfWebQuery(xml: string): QueryShape {
  return shapeOrNone(() => {
    const root = parseXml(xml);
    return {
      sources: descendantsOf(root, 'Reference').flatMap(({ attributes }) => attributes.Source ?? []),
      columns: descendantsOf(root, 'Property').map(({ attributes: { Alias, Name = '' } }) => ({
        name: Alias ?? Name,
        uses: [Name],
      })),
    };
  });
}
