import { ListportError, suggest, type List, type Query } from '@listport/core/adapter-kit';
import { queryableFields } from './columns.js';

/** Returns the query of a list's view, found by its title, page or ID. Columns that only a server draws are left out. */
export function viewQuery(list: List, name: string): Query {
  const lower = name.toLowerCase();
  const view =
    list.views.find(({ title }) => title === name) ??
    list.views.find(({ title, url, id }) => [title, url, id].some((text) => text?.toLowerCase() === lower)) ??
    list.views.find(({ url }) => `/${url}`.toLowerCase().endsWith(`/${lower.replaceAll(' ', '')}.aspx`));
  if (!view) {
    const titles = list.views.map(({ title }) => title).filter(Boolean);
    const near = suggest(name, titles);
    throw new ListportError('query-invalid', `"${list.title}" has no view "${name}".`, {
      remedy: near ? `Did you mean "${near}"?` : `Its views are: ${titles.join(', ') || 'none'}.`,
    });
  }
  if (view.fault) throw new ListportError('query-invalid', `The view "${view.title}" cannot be run. ${view.fault}`);
  const fields = new Map(queryableFields(list).map((field) => [field.name, field]));
  const projected = new Set(view.query.projections?.map((projection) => projection.name));
  const shown = view.query.fields?.flatMap((given) => {
    const field = list.fields.find((each) => each.name === given);
    if (field?.type === 'computed')
      return field.sameAs && fields.has(field.sameAs) ? [field.sameAs] : field.shows ? [given] : [];
    const standsFor = /^LinkTitle/.test(given) ? 'Title' : /^LinkFilename/.test(given) ? 'FileLeafRef' : given;
    const isDrawn = fields.get(standsFor)?.type === 'computed' && !fields.get(standsFor)?.shows;
    return (fields.has(standsFor) && !isDrawn) || projected.has(given) ? [standsFor] : [];
  });
  return { ...view.query, fields: shown };
}
