import { parseFormula, type Formula } from '@listport/query';
import { LONGEST_EXPRESSION } from '../limits.js';
import { COMPARISONS } from '../sql/expression-parser.js';
import {
  attemptTranslation,
  giveUp,
  isFullYear,
  literal,
  SHARED_FUNCTIONS,
  type Kind,
  type Operand,
} from './operands.js';

export const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

/** Where a formula stands. */
export interface FormulaUse {
  /** Describes the column of a field, with the column's name. */
  column(name: string, bracketed: boolean): Operand | undefined;
  /** The name of the column that a rule is about. Neither program asks such a rule of an empty value. */
  subject?: string;
  /** The kind of the column that takes the value. */
  result?: Kind;
}

/** A part of a formula, in Access's words. */
interface Printed {
  text: string;
  /** Absent for the empty text, which a formula also uses for "no value". */
  kind?: Kind;
  canBeNull?: boolean;
  /** It needs no parentheses as an operand. */
  isAtom?: boolean;
}

const grouped = ({ text, isAtom }: Printed): string => (isAtom ? text : `(${text})`);
const atom = (text: string, kind: Kind | undefined, canBeNull?: boolean): Printed => ({
  text,
  kind,
  canBeNull,
  isAtom: true,
});
const isNumeric = (kind: Kind | undefined): boolean => kind === 'number' || kind === 'date';

/** A formula takes an empty column for 0, and yes for 1. Access does not allow Nz in a table. */
function asNumber(part: Printed): Printed {
  if (part.kind === 'boolean') return atom(`Abs(${part.text})`, 'number');
  if (!isNumeric(part.kind)) giveUp();
  return part.canBeNull ? atom(`IIf(IsNull(${part.text}),0,${part.text})`, part.kind) : part;
}

/** Days, and yes and no, are not the same text in both. */
function asJoinable(part: Printed): Printed {
  return part.kind === 'date' || part.kind === 'boolean' ? giveUp() : part;
}

function asText(part: Printed): Printed {
  return asJoinable(part).canBeNull || part.kind === 'number' ? { text: `${grouped(part)} & ""`, kind: 'text' } : part;
}

function asCondition(part: Printed): Printed {
  return part.kind === 'boolean' ? part : { text: `${grouped(asNumber(part))} <> 0`, kind: 'boolean' };
}

function concatenation(parts: readonly Printed[]): Printed {
  const text = parts.map((part) => grouped(asJoinable(part))).join(' & ');
  return { text, kind: 'text', canBeNull: parts.every(({ canBeNull }) => canBeNull) };
}

function comparison(operator: string, left: Printed, right: Printed): Printed {
  const [blank, other] = left.kind ? [right, left] : [left, right];
  // `Due=""` asks whether a column is empty.
  if (!blank.kind && isNumeric(other.kind) && (operator === '=' || operator === '<>'))
    return { text: `${operator === '=' ? '' : 'Not '}IsNull(${other.text})`, kind: 'boolean' };
  const family = ({ kind = 'text' }: Printed): string => (isNumeric(kind) ? 'number' : kind);
  if (family(left) !== family(right)) giveUp();
  const [a, b] = [left, right].map((part) => grouped(family(part) === 'text' ? asText(part) : asNumber(part)));
  return { text: `${a} ${operator} ${b}`, kind: 'boolean' };
}

function choice(test: Printed, yes: Printed, no: Printed): Printed {
  const kinds = [yes.kind, no.kind].filter(Boolean);
  if (kinds.length > 1 && kinds[0] !== kinds[1] && !kinds.every(isNumeric)) giveUp();
  const [kind = 'text'] = kinds;
  if (kind === 'boolean' && kinds.length === 1) giveUp();
  const [a, b] = [yes, no].map((part) => (part.kind || kind === 'text' ? part : atom('Null', kind, true))) as [
    Printed,
    Printed,
  ];
  return atom(`IIf(${asCondition(test).text},${a.text},${b.text})`, kind, a.canBeNull === true || b.canBeNull);
}

/** Returns the fields that a condition finds empty, if that is all it does. Where it is false, they all have values. */
function fieldsTestedBy(test: Formula): string[] {
  if (test.kind !== 'call') return [];
  if (test.name === 'OR') return test.args.flatMap(fieldsTestedBy);
  return test.name === 'ISBLANK' && test.args[0]?.kind === 'field' ? [test.args[0].name] : [];
}

class Printer {
  constructor(
    readonly use: FormulaUse,
    /** The fields that are known to have values here. */
    readonly filled: readonly string[] = [],
  ) {}

  print(node: Formula): Printed {
    switch (node.kind) {
      case 'literal':
        if (typeof node.value === 'string') return atom(quoted(node.value), node.value === '' ? undefined : 'text');
        return typeof node.value === 'number'
          ? atom(String(node.value), 'number')
          : atom(node.value ? 'True' : 'False', 'boolean');
      case 'field':
        return this.#column(node.name, node.bracketed);
      case 'negate':
        return { text: `-${this.#number(node.operand)}`, kind: 'number' };
      case 'percent':
        return { text: `${this.#number(node.operand)}/100`, kind: 'number' };
      case 'binary':
        return this.#operation(node.operator, this.print(node.left), this.print(node.right));
      case 'call':
        return this.#call(node.name, node.args);
    }
  }

  #column(name: string, bracketed: boolean): Printed {
    const column = this.use.column(name, bracketed);
    if (!column) return name.toLowerCase() === 'today' ? atom('Date()', 'date') : giveUp();
    const part = atom(
      `[${column.name}]`,
      column.kind,
      column.canBeEmpty && column.name !== this.use.subject && !this.filled.includes(name),
    );
    return column.isChoice ? asText(part) : part;
  }

  #number(node: Formula): string {
    return grouped(asNumber(this.print(node)));
  }

  #operation(operator: string, left: Printed, right: Printed): Printed {
    if (operator === '&') return concatenation([left, right]);
    if (COMPARISONS.includes(operator)) return comparison(operator, left, right);
    const isDate = ['+', '-'].includes(operator) && (left.kind === 'date') !== (right.kind === 'date');
    return {
      text: `${grouped(asNumber(left))} ${operator} ${grouped(asNumber(right))}`,
      kind: isDate ? 'date' : 'number',
    };
  }

  #call(name: string, args: readonly Formula[]): Printed {
    const [first, second, third = literal(false)] = args;
    if (name === 'IF' && first && second) {
      const otherwise = new Printer(this.use, [...this.filled, ...fieldsTestedBy(first)]);
      return choice(this.print(first), this.print(second), otherwise.print(third));
    }
    const parts = args.map((arg) => this.print(arg));
    if ((name === 'AND' || name === 'OR') && first)
      return {
        text: parts.map((part) => grouped(asCondition(part))).join(name === 'AND' ? ' And ' : ' Or '),
        kind: 'boolean',
      };
    if (name === 'NOT' && parts[0]) return { text: `Not ${grouped(asCondition(parts[0]))}`, kind: 'boolean' };
    if (name === 'CONCATENATE' && first) return parts.length > 1 ? concatenation(parts) : asText(parts[0]!);
    if (name === 'ISBLANK' && parts[0])
      return parts[0].kind === 'text'
        ? { text: `Len(${grouped(parts[0])} & "") = 0`, kind: 'boolean' }
        : atom(`IsNull(${parts[0].text})`, 'boolean');
    // Access's own Mod rounds its operands, and gives the sign of the dividend.
    if (name === 'MOD' && first && second) {
      const [a, b] = [this.#number(first), this.#number(second)];
      return { text: `${a} - ${b} * Int(${a} / ${b})`, kind: 'number' };
    }
    return this.#sharedCall(name, args, parts);
  }

  /** ROUND is not among these. Access takes a half to the even neighbour, and no sum of its functions rounds every half away. */
  #sharedCall(name: string, args: readonly Formula[], parts: readonly Printed[]): Printed {
    const known =
      SHARED_FUNCTIONS.find(({ formula, takes }) => formula === name && takes.length === args.length) ?? giveUp();
    if (name === 'DATE' && !isFullYear(args[0])) giveUp();
    const texts = parts.map((part, index) => {
      if (known.takes[index] === 'text') return asText(part).text;
      // A formula cuts a count or a part of a day, where Access rounds it.
      return args.length === 1 || /^\d+$/.test(part.text) ? asNumber(part).text : `Fix(${asNumber(part).text})`;
    });
    return atom(`${known.access}(${texts.join(',')})`, known.gives);
  }
}

/** Translates a formula into an Access expression that gives the same for every row, if there is one. */
export function toExpression(formula: string | undefined, use: FormulaUse): string | undefined {
  if (!formula) return undefined;
  return attemptTranslation(() => {
    let part = new Printer(use).print(parseFormula(formula));
    if (use.result === 'boolean') part = asCondition(part);
    else if (use.result === 'text') asJoinable(part);
    else if (use.result && !isNumeric(part.kind)) part = asNumber(part);
    return part.text.length > LONGEST_EXPRESSION ? giveUp() : part.text;
  });
}
