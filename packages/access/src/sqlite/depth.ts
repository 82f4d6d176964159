// Before 3.46, SQLite's parser has a stack of 100 symbols. A view that needs more makes the whole database unreadable.

const STACK_SIZE = 100;
/** What `CREATE VIEW name AS` takes, and what the innermost value can add. */
const OVERHEAD = 8 + 6;
/** The symbols that wait on the stack while the parser is in each clause of a query, or of a CASE. */
const IN_CLAUSE: Record<string, number> = {
  ...{ WITH: 7, SELECT: 4, FROM: 5, JOIN: 5, ON: 9, WHERE: 5, GROUP: 7, HAVING: 7, ORDER: 9, LIMIT: 9 },
  ...{ WHEN: 4, THEN: 6, ELSE: 4 },
};
const TOKEN = /'[^']*'|"[^"]*"|\w+\(?|\|\||[<>]=?|<>|\S/g;

interface Level {
  opening: number;
  clause: number;
  /** For a list: what came before the last comma. For a union or a WITH: what came before this SELECT. */
  earlier: number;
  isAfterComma: boolean;
  /** Operators that wait for their right side. Few are mixed without parentheses. */
  operators: number;
}

/** Says whether older releases of SQLite can parse a view. It errs towards no. */
export function fitsOldParser(sql: string): boolean {
  const level = (opening: number): Level => ({ opening, clause: 0, earlier: 0, isAfterComma: false, operators: 0 });
  const levels = [level(OVERHEAD)];
  for (const [token] of sql.matchAll(TOKEN)) {
    const top = levels.at(-1)!;
    if (token === '(') levels.push(level(1));
    else if (token.endsWith('(')) levels.push(level(3));
    else if (token === 'CASE') levels.push(level(0));
    else if (token === ')' || token === 'END') levels.pop();
    else if (token === ',') Object.assign(top, { isAfterComma: true, operators: 0 });
    else if (token === 'UNION') top.earlier = 2;
    else if (Object.hasOwn(IN_CLAUSE, token)) {
      const earlier = top.clause === IN_CLAUSE.WITH && token === 'SELECT' ? 3 : top.earlier;
      Object.assign(top, { clause: IN_CLAUSE[token], earlier, isAfterComma: false, operators: 0 });
    } else if (/^([-+*/%<>=|]+|AND|OR|NOT|IS|IN|GLOB|LIKE|EXISTS)$/.test(token))
      top.operators = Math.min(top.operators + 1, 2);
    else if (token === 'FILTER' || token === 'OVER') top.operators = 4;
    const size = levels.reduce(
      (sum, own) => sum + own.opening + own.clause + own.earlier + 2 * (Number(own.isAfterComma) + own.operators),
      0,
    );
    if (size >= STACK_SIZE) return false;
  }
  return true;
}
