import type { Expression, Query, Source } from '../sql/syntax.js';
import type { Relation } from './schema.js';
import type { BoundSource, Scope } from './scope.js';

export const ROW_NUMBER = '"#row"';

/** A FROM clause whose sources are known. */
type Tree = { source: BoundSource } | { isOuter: boolean; left: Tree; right: Tree; on: Expression; condition?: string };

/** The FROM clause of one SELECT. It is written last, as the other clauses can add to it. */
export class FromClause {
  readonly #trees: Tree[];

  constructor(sources: readonly Source[], scope: Scope, relationOf: (source: string | Query) => Relation) {
    const bind = (source: Source): Tree => {
      if (source.kind === 'table') return { source: scope.add(source.alias ?? source.name, relationOf(source.name)) };
      if (source.kind === 'query') return { source: scope.add(source.alias ?? 'Subquery', relationOf(source.query)) };
      const [left, right] = [bind(source.left), bind(source.right)];
      // SQLite has had RIGHT JOIN only since 3.39. It also joins best from left to right, with no parentheses.
      const swaps = source.type === 'right' || (source.type === 'inner' && 'source' in left && !('source' in right));
      return {
        isOuter: source.type !== 'inner',
        left: swaps ? right : left,
        right: swaps ? left : right,
        on: source.on,
      };
    };
    this.#trees = sources.map(bind);
  }

  translateConditions(translate: (on: Expression) => string): void {
    const visit = (tree: Tree): void => {
      if ('source' in tree) return;
      tree.condition = translate(tree.on);
      [tree.left, tree.right].forEach(visit);
    };
    this.#trees.forEach(visit);
  }

  toString(): string {
    return this.#trees.length === 0
      ? ''
      : `FROM ${this.#trees.map((tree, index) => treeText(tree, index > 0)).join(', ')}`;
  }
}

function sourceText({ relation, alias, hasRowNumber, children }: BoundSource): string {
  const number = relation.isTable ? '_rowid_' : 'row_number() OVER ()';
  const sql = hasRowNumber ? `(SELECT ${number} AS ${ROW_NUMBER}, * FROM ${relation.sql})` : relation.sql;
  const joins = [...children].map(
    ([{ child }, own]) => ` LEFT JOIN ${child?.name} AS ${own} ON ${child?.on(own, alias)}`,
  );
  return (sql === alias ? sql : `${sql} AS ${alias}`) + joins.join('');
}

function treeText(tree: Tree, isOnRight: boolean): string {
  if ('source' in tree)
    return isOnRight && tree.source.children.size > 0 ? `(${sourceText(tree.source)})` : sourceText(tree.source);
  const text = `${treeText(tree.left, false)}\n  ${tree.isOuter ? 'LEFT ' : ''}JOIN ${treeText(tree.right, true)} ON ${tree.condition}`;
  return isOnRight ? `(${text})` : text;
}
