import {
  DEFAULT_LIMITS,
  numberOf,
  parseBoolean,
  placed,
  suggest,
  type Aggregation,
  type Join,
  type Query,
  type SortKey,
} from '@listport/core/adapter-kit';
import { attributeOf, childrenOf, parseXml, textOf, type XmlElement } from '@listport/xml';
import { flagOf, keyFor } from '../schema/spelling.js';
import { fieldName, readFilter } from './parse-filter.js';
import { located, mistake, named } from './elements.js';
import { AGGREGATIONS, OPERATORS, SCOPES } from './vocabulary.js';

const CLAUSES = [
  'Where',
  'OrderBy',
  'GroupBy',
  'ViewFields',
  'RowLimit',
  'Aggregations',
  'Joins',
  'ProjectedFields',
  'Query',
  'QueryOptions',
  'WithIndex',
];
/** What a view holds beside its query. Programs give a view's inner XML as a query, with these in it. */
const OF_A_VIEW =
  /^(JSLink|XslLink|Xsl|Toolbar|ParameterBindings|Formats|Mobile|Method|Script|InlineEdit|Column(Width|Formatter)|CustomFormatter|Calendar(ViewStyles|Settings)|OpenApplicationExtension|RowLimitExceeded|View(Data|Style|Header|Body|Footer|Empty|BidiHeader|Type2)|GroupBy(Header|Footer)|Paged\w*Rowset|ListForm\w+)$/i;
// A chain of conditions is flattened as it is read, so it can be far deeper than other XML.
const QUERY_LIMITS = { ...DEFAULT_LIMITS, nesting: 100_000 };

function some<T>(entries: T[]): T[] | undefined {
  return entries.length > 0 ? entries : undefined;
}

function readKeys(clause: XmlElement | undefined): SortKey[] | undefined {
  return some(
    named(clause, 'FieldRef').map((key) =>
      located(
        { field: fieldName(key), descending: parseBoolean(attributeOf(key, 'Ascending')) === false || undefined },
        key,
      ),
    ),
  );
}

function readAggregation(source: XmlElement): Aggregation {
  const kind = keyFor(AGGREGATIONS, attributeOf(source, 'Type'));
  if (!kind)
    throw mistake(
      source,
      `"${attributeOf(source, 'Type') ?? ''}" is not an aggregation.`,
      `Use ${Object.values(AGGREGATIONS).join(', ')}.`,
    );
  return located({ field: fieldName(source), function: kind }, source);
}

function readJoin(source: XmlElement): Join {
  const alias = attributeOf(source, 'ListAlias');
  const references = named(named(source, 'Eq')[0], 'FieldRef');
  const lookup = references.find((reference) => attributeOf(reference, 'RefType') !== undefined) ?? references[0];
  if (!alias || !lookup) {
    throw mistake(
      source,
      '<Join> needs a ListAlias and an <Eq>.',
      'Write <Join ListAlias="a"><Eq><FieldRef Name="Lookup" RefType="Id"/><FieldRef List="a" Name="ID"/></Eq></Join>.',
    );
  }
  return located(
    {
      alias,
      kind: attributeOf(source, 'Type')?.toUpperCase() === 'LEFT' ? 'left' : 'inner',
      field: fieldName(lookup),
      from: attributeOf(lookup, 'List'),
    },
    lookup,
  );
}

function checkClauses(parent: XmlElement, isView: boolean): void {
  const seen = new Set<string>();
  for (const child of childrenOf(parent)) {
    const name = CLAUSES.find((clause) => clause.toLowerCase() === child.name.toLowerCase());
    if (name && seen.has(name)) throw mistake(child, `There is more than one <${name}>.`, 'Join them into one.');
    if (name) seen.add(name);
    else if (keyFor(OPERATORS, child.name))
      throw mistake(child, `<${child.name}> stands outside <Where>.`, 'Put it in <Where>…</Where>.');
    else if (!OF_A_VIEW.test(child.name)) {
      // A view also holds its rendering, which has too many names to list.
      const near = suggest(child.name, CLAUSES);
      if (!isView || (near && Math.abs(near.length - child.name.length) < 2 && !child.name.startsWith('ViewF'))) {
        throw mistake(
          child,
          `<${child.name}> is not a part of a query.`,
          near ? `Did you mean <${near}>?` : 'A query has Where, OrderBy and GroupBy.',
        );
      }
    }
  }
}

/** Reads the query of a `View`, or of any element that holds clauses. `strict` refuses elements that are not clauses. */
export function readQuery(holder: XmlElement, strict: boolean): Query {
  const [inner] = named(holder, 'Query');
  if (strict) checkClauses(holder, holder.name.toLowerCase() === 'view');
  if (strict && inner) checkClauses(inner, false);
  const clause = (name: string): XmlElement | undefined => named(inner, name)[0] ?? named(holder, name)[0];

  const [condition, second] = childrenOf(clause('Where'));
  if (second) throw mistake(second, '<Where> takes one condition.', 'Join them with <And> or <Or>.');
  const limit = clause('RowLimit');
  const limitText = textOf(limit)?.trim() || attributeOf(holder, 'RowLimit');
  if (limit && limitText && !/^\d+$/.test(limitText))
    throw mistake(limit, `"${limitText}" is not a row limit.`, 'Write a whole number.');
  const scope =
    attributeOf(holder, 'Scope') ?? attributeOf(named(clause('QueryOptions'), 'ViewAttributes')[0], 'Scope');
  if (strict && scope && !keyFor(SCOPES, scope) && !/^default/i.test(scope))
    throw mistake(holder, `"${scope}" is not a scope.`, `Use ${Object.values(SCOPES).join(', ')}.`);
  const totals = clause('Aggregations');
  const fields = some(named(clause('ViewFields'), 'FieldRef').map(fieldName));
  return {
    where: condition && readFilter(condition),
    orderBy: readKeys(clause('OrderBy')),
    groupBy: readKeys(clause('GroupBy')),
    fields: fields && located(fields, clause('ViewFields')),
    rowLimit: numberOf(limitText) || undefined,
    paged: flagOf(limit, 'Paged'),
    scope: keyFor(SCOPES, scope),
    aggregations:
      attributeOf(totals, 'Value')?.toLowerCase() === 'off'
        ? undefined
        : some(named(totals, 'FieldRef').map(readAggregation)),
    joins: some(named(clause('Joins'), 'Join').map(readJoin)),
    projections: some(
      named(clause('ProjectedFields'), 'Field').map((field) =>
        located(
          {
            name: fieldName(field),
            alias: attributeOf(field, 'List') ?? '',
            field: attributeOf(field, 'ShowField') ?? 'Title',
          },
          field,
        ),
      ),
    ),
  };
}

/**
 * Parses a query: a `<View>`, a `<Query>`, clauses with no root, or one condition. Only a view can name a scope, so
 * the other forms search every folder. A mistake is thrown with its line, its column and a fix.
 *
 * @example parseQuery('<Where><Gt><FieldRef Name="ID"/><Value Type="Counter">5</Value></Gt></Where>')
 */
export function parseQuery(source: string | Uint8Array): Query {
  try {
    const top = parseXml(source, {
      fragment: true,
      positions: true,
      context: { limits: QUERY_LIMITS, report: () => undefined },
    });
    const [first, second] = childrenOf(top);
    if (first && !second && first.name.toLowerCase() === 'view') return readQuery(first, true);
    if (first && !second && keyFor(OPERATORS, first.name)) return { where: readFilter(first), scope: 'all' };
    const query = readQuery(top, true);
    return { ...query, scope: query.scope ?? 'all' };
  } catch (error) {
    throw placed(error, {});
  }
}
