import type { FieldReference, Filter, Operand, Query, SortKey } from '@listport/core/adapter-kit';
import { element, groupElement, writeXml, type AttributeValues, type XmlElement } from '@listport/xml';
import { flagText } from '../schema/spelling.js';
import { AGGREGATIONS, OPERANDS, OPERATORS, SCOPES } from './vocabulary.js';

function fieldRef(field: string, attributes: AttributeValues = {}): XmlElement {
  return element('FieldRef', { [field.startsWith('{') ? 'ID' : 'Name']: field, ...attributes });
}

function operandElement(operand: Operand): XmlElement {
  const content =
    operand.kind === 'literal'
      ? operand.text
      : element(OPERANDS[operand.kind], { OffsetDays: operand.kind === 'today' ? operand.offsetDays : undefined });
  return element(
    'Value',
    { Type: operand.declaredType, IncludeTimeValue: flagText(operand.includeTime), StorageTZ: flagText(operand.utc) },
    [content],
  );
}

function filterElement(filter: Filter): XmlElement {
  const name = OPERATORS[filter.op];
  const reference = ({ field, byId }: FieldReference): XmlElement => fieldRef(field, { LookupId: flagText(byId) });
  if ('filters' in filter) {
    // CAML has no empty junction. Every item has an ID, so these two are always and never true.
    if (filter.filters.length === 0)
      return filterElement({ op: filter.op === 'and' ? 'isNotNull' : 'isNull', field: 'ID' });
    return filter.filters.map(filterElement).reduce((left, right) => element(name, {}, [left, right]));
  }
  if (filter.op === 'dateRangesOverlap')
    return element(name, {}, [...filter.fields.map((field) => fieldRef(field)), operandElement(filter.operand)]);
  if (filter.op === 'membership')
    return element(name, { Type: filter.membership, ID: filter.group }, [reference(filter)]);
  if (filter.op === 'in')
    return element(name, {}, [reference(filter), element('Values', {}, filter.operands.map(operandElement))]);
  return element(name, {}, [reference(filter), 'operand' in filter && operandElement(filter.operand)]);
}

function keysElement(name: string, keys: SortKey[] | undefined): XmlElement | undefined {
  return groupElement(
    name,
    keys?.map(({ field, descending }) => fieldRef(field, { Ascending: descending ? 'FALSE' : undefined })),
  );
}

/** Makes the `View` element of a query. */
export function queryElement(query: Query): XmlElement {
  const { where, rowLimit, aggregations } = query;
  const joins = query.joins?.map(({ alias, kind, field, from }) =>
    element('Join', { Type: kind.toUpperCase(), ListAlias: alias }, [
      element('Eq', {}, [fieldRef(field, { List: from, RefType: 'Id' }), fieldRef('ID', { List: alias })]),
    ]),
  );
  return element('View', { Scope: query.scope && SCOPES[query.scope] }, [
    element('Query', {}, [
      where && element('Where', {}, [filterElement(where)]),
      keysElement('GroupBy', query.groupBy),
      keysElement('OrderBy', query.orderBy),
    ]),
    groupElement(
      'ViewFields',
      query.fields?.map((field) => fieldRef(field)),
    ),
    groupElement('Joins', joins),
    groupElement(
      'ProjectedFields',
      query.projections?.map(({ name, alias, field }) =>
        element('Field', { Name: name, Type: 'Lookup', List: alias, ShowField: field }),
      ),
    ),
    aggregations &&
      element(
        'Aggregations',
        { Value: 'On' },
        aggregations.map((total) => fieldRef(total.field, { Type: AGGREGATIONS[total.function] })),
      ),
    rowLimit !== undefined && element('RowLimit', { Paged: flagText(query.paged) }, [String(rowLimit)]),
  ]);
}

/** Prints a query as a CAML `<View>`: on one line, or indented. */
export function printQuery(query: Query, { indent }: { indent?: string } = {}): string {
  return writeXml(queryElement(query), { indent });
}
