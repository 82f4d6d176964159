import { writeView } from '@listport/caml';
import {
  isLookup,
  isSameData,
  joinPath,
  type Context,
  type Filter,
  type List,
  type Operand,
  type View,
} from '@listport/core/adapter-kit';
import { inNamespace, type XmlElement } from '@listport/xml';
import { withoutTokens } from '../format/tokens.js';
import { mapTexts } from '../format/trees.js';
import type { Targets } from './values.js';

export function viewElement(view: View, list: List): XmlElement {
  const written = mapTexts(writeView({ ...view, native: undefined }), (text) => withoutTokens(text));
  if (view.url) written.attributes.Url = joinPath('{site}', list.url, view.url);
  return inNamespace('', written);
}

/** Returns a view whose conditions name items by the IDs that they will have. */
export function withNewIds(view: View, list: List, targets: Targets, title: string, context: Context): View {
  const renumber = (filter: Filter): Filter => {
    if ('filters' in filter) return { ...filter, filters: filter.filters.map(renumber) };
    if (!('field' in filter)) return filter;
    const field = list.fields.find(({ name }) => name === filter.field);
    const lookedUp = field && isLookup(field) && filter.byId ? field.list : undefined;
    const target = field?.shows === 'id' ? list.id : lookedUp;
    if (target === undefined) return filter;
    const change = (operand: Operand): Operand =>
      operand.kind === 'literal'
        ? { ...operand, text: String(targets.idOf(target, Number(operand.text)) ?? operand.text) }
        : operand;
    if ('operands' in filter) return { ...filter, operands: filter.operands.map(change) };
    return 'operand' in filter ? { ...filter, operand: change(filter.operand) } : filter;
  };
  const query = { ...view.query, where: view.query.where && renumber(view.query.where) };
  const text = JSON.stringify([view.title, query]);
  if (!isSameData(query, view.query) || withoutTokens(text) !== text)
    context.report('definition-changed', `The view "${view.title}" has the IDs and texts that its list will have.`, {
      place: { list: title },
    });
  return { ...view, query };
}
