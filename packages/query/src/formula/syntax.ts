/** A parsed formula. */
export type Formula =
  | { kind: 'literal'; value: number | string | boolean }
  | { kind: 'field'; name: string; bracketed: boolean }
  | { kind: 'call'; name: string; args: Formula[] }
  | { kind: 'negate' | 'percent'; operand: Formula }
  | { kind: 'binary'; operator: string; left: Formula; right: Formula };

/** The binary operators, each with how tightly it binds. */
export const PRECEDENCE: ReadonlyMap<string, number> = new Map([
  ['=', 1],
  ['<>', 1],
  ['<', 1],
  ['<=', 1],
  ['>', 1],
  ['>=', 1],
  ['&', 2],
  ['+', 3],
  ['-', 3],
  ['*', 4],
  ['/', 4],
  ['^', 5],
]);

/** Prints a formula, with its leading `=`. */
export function printFormula(formula: Formula): string {
  const print = (node: Formula, outer: number): string => {
    switch (node.kind) {
      case 'literal':
        return typeof node.value === 'string'
          ? `"${node.value.replaceAll('"', '""')}"`
          : String(node.value).toUpperCase();
      case 'field':
        return node.bracketed ? `[${node.name}]` : node.name;
      case 'call':
        return `${node.name}(${node.args.map((arg) => print(arg, 0)).join(',')})`;
      case 'negate':
        return `-${print(node.operand, 6)}`;
      case 'percent':
        return `${print(node.operand, 6)}%`;
      case 'binary': {
        const own = PRECEDENCE.get(node.operator) ?? 0;
        const text = print(node.left, own) + node.operator + print(node.right, own + 1);
        return own < outer ? `(${text})` : text;
      }
    }
  };
  return `=${print(formula, 0)}`;
}
