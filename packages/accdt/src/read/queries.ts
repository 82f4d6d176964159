import { readQueryText, shapeOfSql, shapeOfWebQuery, type QueryShape } from '@listport/access';
import { rememberAsRead, type SavedQuery } from '@listport/core/adapter-kit';
import type { Template } from './template.js';

/** The saved queries of a template. */
export interface TemplateQueries {
  /** Those that have SQL, by their parts. A web database's are XML, and stay extras. */
  saved: Map<string, SavedQuery>;
  /** All of them, by their names in lower case. */
  shapes: Map<string, QueryShape>;
}

export async function readQueries(template: Template | undefined): Promise<TemplateQueries> {
  const queries: TemplateQueries = { saved: new Map(), shapes: new Map() };
  for (const { type, name, part } of template?.objects ?? []) {
    if (type !== 'Query' || !name || !template?.opc.archive.find(part)) continue;
    const text = await template.text(part);
    const query = /^\s*</.test(text) ? undefined : readQueryText(text);
    if (query) queries.saved.set(part, rememberAsRead({ name, ...query }));
    queries.shapes.set(name.toLowerCase(), query ? shapeOfSql(query.sql) : shapeOfWebQuery(text));
  }
  return queries;
}
