// The parts of Jet SQL, as the parser gives them. Keywords and operators are in lower case.

export type Expression =
  | { kind: 'number'; value: number; spelling: string }
  | { kind: 'text' | 'date' | 'guid'; value: string }
  | { kind: 'boolean'; value: boolean }
  | { kind: 'null' }
  /** A column, an alias or a parameter. `Forms!Orders!ID` has three parts. */
  | { kind: 'name'; parts: string[]; spelling: string; isBracketed: boolean }
  | { kind: 'negate' | 'not' | 'isNull'; operand: Expression }
  | { kind: 'binary'; operator: string; left: Expression; right: Expression }
  | { kind: 'between'; operand: Expression; least: Expression; most: Expression }
  | { kind: 'in'; operand: Expression; options: Expression[] }
  /** `> ALL (SELECT …)`. `IN (SELECT …)` is `= ANY`. */
  | { kind: 'quantified'; operator: string; isAll: boolean; operand: Expression; query: Query }
  | { kind: 'exists' | 'subquery'; query: Query }
  /** `Count(*)` has no arguments. */
  | { kind: 'call'; name: string; args: Expression[] };

/** What a query gives: one value, or with `*` every column of one source or of all. */
export type Output = { expression: Expression; alias?: string } | { allOf: string | undefined };

export type Source =
  | { kind: 'table'; name: string; alias?: string }
  | { kind: 'query'; query: Query; alias?: string }
  | { kind: 'join'; type: 'inner' | 'left' | 'right'; left: Source; right: Source; on: Expression };

export interface Ordering {
  expression: Expression;
  isDescending: boolean;
}

/** What makes a select a crosstab: the value in its cells, and what gives their columns. */
export interface Crosstab {
  value: Expression;
  alias?: string;
  pivot: Expression;
  headings?: Expression[];
}

export interface Select {
  kind: 'select';
  distinct?: 'values' | 'rows';
  top?: { count: number; isPercent: boolean };
  outputs: Output[];
  from: Source[];
  where?: Expression;
  groupBy: Expression[];
  having?: Expression;
  orderBy: Ordering[];
  crosstab?: Crosstab;
}

export interface Union {
  kind: 'union';
  first: Query;
  others: { keepsAll: boolean; query: Query }[];
  orderBy: Ordering[];
}

export type Query = Select | Union;

/** A query that gives rows, with the parameters that it declares. */
export interface Statement {
  parameters: { name: string; type: string }[];
  query: Query;
}

/** Returns the expressions that lie directly in another, apart from those of its subqueries. */
export function partsOf(node: Expression): Expression[] {
  switch (node.kind) {
    case 'binary':
      return [node.left, node.right];
    case 'between':
      return [node.operand, node.least, node.most];
    case 'in':
      return [node.operand, ...node.options];
    case 'call':
      return node.args;
    default:
      return 'operand' in node ? [node.operand] : [];
  }
}
