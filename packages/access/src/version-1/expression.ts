// The translation that version 1 of the JSON form stored its differences from. It is not exact, so it is only for a
// formula that is as it was read. With the stored difference it gives the source's own expression back.
import { entryOf } from '@listport/core/adapter-kit';
import { parseFormula, type Formula } from '@listport/query';
import { attemptTranslation, giveUp } from '../expressions/operands.js';
import { quoted } from '../expressions/to-expression.js';

const JOINERS: Record<string, string> = { AND: ' And ', OR: ' Or ', CONCATENATE: ' & ' };
/** The formula's name, Access's, and the number of arguments. */
const FUNCTIONS =
  `IF:IIf:3 ISBLANK:IsNull:1 LEFT:Left:2 RIGHT:Right:2 MID:Mid:3 LEN:Len:1 UPPER:UCase:1 LOWER:LCase:1 TRIM:Trim:1
  ABS:Abs:1 ROUND:Round:2 SQRT:Sqr:1 INT:Int:1 EXP:Exp:1 LN:Log:1 SIGN:Sgn:1 YEAR:Year:1 MONTH:Month:1 DAY:Day:1 HOUR:Hour:1
  MINUTE:Minute:1 SECOND:Second:1 WEEKDAY:Weekday:1 DATE:DateSerial:3 TODAY:Date:0 NOW:Now:0`
    .split(/\s+/)
    .map((entry) => entry.split(':'));

export function version1Expression(
  formula: string,
  column: (name: string, bracketed: boolean) => string | undefined,
): string | undefined {
  const grouped = (node: Formula): string =>
    node.kind === 'literal' || node.kind === 'field' ? print(node) : `(${print(node)})`;
  const print = (node: Formula): string => {
    switch (node.kind) {
      case 'literal':
        return typeof node.value === 'string'
          ? quoted(node.value)
          : String(node.value).replace(/^[tf]/, (first) => first.toUpperCase());
      case 'negate':
        return `-${grouped(node.operand)}`;
      case 'percent':
        return `${grouped(node.operand)}/100`;
      case 'binary':
        return `${grouped(node.left)} ${node.operator} ${grouped(node.right)}`;
      case 'field':
        return `[${column(node.name, node.bracketed) ?? giveUp()}]`;
      case 'call': {
        const joiner = entryOf(JOINERS, node.name);
        if (joiner && node.args.length > 0) return node.args.map(grouped).join(joiner);
        if (node.name === 'NOT' && node.args[0]) return `Not ${grouped(node.args[0])}`;
        const [, name] =
          FUNCTIONS.find(([own, , count]) => own === node.name && Number(count) === node.args.length) ?? giveUp();
        return `${name}(${node.args.map(print).join(',')})`;
      }
    }
  };
  return attemptTranslation(() => print(parseFormula(formula)));
}
