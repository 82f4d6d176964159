import type { Carried } from './carried.js';

/** The field that a part of a query names. */
export interface FieldReference {
  /** The internal name, or the field's ID in braces. */
  field: string;
  /** Compare a lookup or a person by ID and not by text. */
  byId?: boolean;
}

/** What a field is compared with. */
export type Operand = (
  | { kind: 'literal'; text: string }
  | { kind: 'today'; offsetDays?: number }
  | { kind: 'now' | 'user' | 'week' | 'month' | 'year' }
) & {
  /** The type that the query's author declared. The field's own type decides how values compare. */
  declaredType?: string;
  includeTime?: boolean;
  /** The literal is in UTC and not in the query's time zone. */
  utc?: boolean;
};

/** The ways to compare a field with one operand. */
export type Comparison =
  | 'eq'
  | 'neq'
  | 'gt'
  | 'geq'
  | 'lt'
  | 'leq'
  | 'beginsWith'
  | 'contains'
  | 'includes'
  | 'notIncludes';

/** A condition on items. */
export type Filter =
  | { op: 'and' | 'or'; filters: Filter[] }
  | (FieldReference & { op: Comparison; operand: Operand })
  | (FieldReference & { op: 'in'; operands: Operand[] })
  | (FieldReference & { op: 'isNull' | 'isNotNull' })
  | (FieldReference & { op: 'membership'; membership: string; group?: number })
  | { op: 'dateRangesOverlap'; fields: string[]; operand: Operand };

/** One key of a sort or a grouping. */
export interface SortKey {
  field: string;
  descending?: boolean;
}

/** A total over the items of a query. */
export interface Aggregation {
  field: string;
  function: 'count' | 'sum' | 'avg' | 'min' | 'max' | 'stdev' | 'var';
}

/** Follows a lookup into its list, which the query then knows by an alias. */
export interface Join {
  alias: string;
  kind: 'left' | 'inner';
  /** The lookup field to follow. */
  field: string;
  /** The alias of the list that has that field. Absent for the query's own list. */
  from?: string;
}

/** Gives a name to a field of a joined list. */
export interface Projection {
  name: string;
  alias: string;
  field: string;
}

/** Which items to take from a list, in what order, and with which fields. */
export interface Query {
  where?: Filter;
  orderBy?: SortKey[];
  groupBy?: SortKey[];
  fields?: string[];
  rowLimit?: number;
  /** The row limit is the size of a page. */
  paged?: boolean;
  /** `folder` is one folder's files and folders, `files` its files, `allFiles` and `all` the same at every depth. The default is `folder`. */
  scope?: 'folder' | 'files' | 'allFiles' | 'all';
  aggregations?: Aggregation[];
  joins?: Join[];
  projections?: Projection[];
}

/** A query saved with a list. */
export interface View extends Carried {
  title: string;
  id?: string;
  /** The view's page, relative to the list. */
  url?: string;
  kind?: 'table' | 'grid' | 'calendar' | 'gantt' | 'chart';
  isDefault?: boolean;
  hidden?: boolean;
  mobile?: boolean;
  query: Query;
  /** Why the view's query could not be read. Such a view is carried and cannot be run. */
  fault?: string;
  /** The part that each field plays in a calendar or a Gantt chart. */
  roles?: { field: string; role: string }[];
  /** Display settings, by the name of what they apply to. */
  formats?: { name: string; settings: { type: string; value: string }[] }[];
}
