import { printFormula, type Formula } from '@listport/query';
import { COMPARISONS } from '../sql/expression-parser.js';
import {
  asNumber,
  boundsOf,
  condition,
  isNull,
  joined,
  not,
  orBlank,
  roundedToEven,
  type Translated,
} from './nullable.js';
import {
  attemptTranslation,
  binary,
  call,
  giveUp,
  isFullYear,
  literal,
  SHARED_FUNCTIONS,
  type Operand,
} from './operands.js';
import { parseExpression } from './parse.js';

const LONGEST_FORMULA = 8000;
/** A guard repeats what it guards, so deep nesting would double a formula again and again. */
const DEEPEST = 40;

/** Where an expression stands. */
export interface ExpressionUse {
  /** Describes the column of a name, with its field's internal name. */
  column(name: string): Operand | undefined;
  /** A rule passes unless it is false. */
  isRule?: boolean;
  /** The name of the column that a rule is about. Neither program asks such a rule of an empty value. */
  subject?: string;
  /** The column that takes the value. */
  result?: Operand;
}

const nullsOf = (parts: readonly Translated[]): Formula[] => parts.flatMap(({ nulls }) => nulls);

function columnPart(name: string, use: ExpressionUse): Translated {
  const column = use.column(name) ?? giveUp();
  const field: Formula = { kind: 'field', name: column.name, bracketed: false };
  const isSubject = use.subject !== undefined && column.name === use.column(use.subject)?.name;
  const isEmpty = column.isCalculated ? binary('=', field, literal('')) : call('ISBLANK', field);
  return {
    value: column.isChoice ? call('VALUE', field) : field,
    kind: column.kind,
    nulls: column.canBeEmpty && !isSubject ? [isEmpty] : [],
    isWhole: column.isWhole,
    // SharePoint shows an empty number as 0 once a formula has passed it on.
    isBlankIfNull: column.kind === 'text',
  };
}

/** Only text and numbers are written the same in both, whatever the locale. */
function asText(part: Translated): Translated {
  return part.kind === 'date' || part.kind === 'boolean' ? giveUp() : part;
}

function arithmetic(operator: string, first: Translated, second: Translated): Translated {
  const nulls = nullsOf([first, second]);
  if (operator === '+' && first.kind === 'text' && second.kind === 'text')
    return { value: binary('&', first.value, second.value), kind: 'text', nulls };
  if (operator === 'mod' || operator === '\\') {
    // Both round their operands first. The remainder has the sign of the dividend, where MOD's has that of the divisor.
    const [a, b] = [roundedToEven(first, 0).value, roundedToEven(second, 0).value];
    const remainder = binary('*', call('SIGN', a), call('MOD', call('ABS', a), call('ABS', b)));
    return {
      value: operator === 'mod' ? remainder : call('TRUNC', binary('/', a, b)),
      kind: 'number',
      nulls,
      isWhole: true,
    };
  }
  const [a, b] = [asNumber(first), asNumber(second)];
  const isDate = ['+', '-'].includes(operator) && (a.kind === 'date') !== (b.kind === 'date');
  const isWhole = a.isWhole && b.isWhole && ['+', '-', '*'].includes(operator);
  return { value: binary(operator, a.value, b.value), kind: isDate ? 'date' : 'number', nulls, isWhole };
}

function operation(operator: string, left: Translated, right: Translated): Translated {
  if (operator === '&') {
    // This alone takes Null for empty text, unless both sides are Null.
    const nulls = left.nulls.length > 0 && right.nulls.length > 0 ? [joined('AND', [isNull(left), isNull(right)])] : [];
    return {
      value: binary('&', orBlank(asText(left)), orBlank(asText(right))),
      kind: 'text',
      nulls,
      isBlankIfNull: true,
    };
  }
  if (!COMPARISONS.includes(operator)) return arithmetic(operator, left, right);
  const isAlike = left.kind === right.kind && (left.kind !== 'boolean' || ['=', '<>'].includes(operator));
  const [a, b] = isAlike ? [left, right] : [asNumber(left), asNumber(right)];
  return { value: binary(operator, a.value, b.value), kind: 'boolean', nulls: nullsOf([a, b]) };
}

function choice(test: Formula, yes: Translated, no: Translated): Translated {
  const kinds = new Set([yes.kind, no.kind].filter(Boolean));
  if (kinds.size > 1) giveUp();
  const nulls = nullsOf([yes, no]).length > 0 ? [call('IF', test, isNull(yes), isNull(no))] : [];
  const isWhole = [yes, no].every((part) => part.isWhole ?? !part.kind);
  return {
    value: call('IF', test, orBlank(yes), orBlank(no)),
    kind: [...kinds][0],
    nulls,
    isWhole,
    isBlankIfNull: true,
  };
}

function sharedCall(name: string, args: Translated[]): Translated {
  const known =
    SHARED_FUNCTIONS.find(({ access, takes }) => access.toUpperCase() === name && takes.length === args.length) ??
    giveUp();
  if (known.formula === 'DATE' && !isFullYear(args[0]?.value)) giveUp();
  const values = args.map((arg, index) => {
    if (known.takes[index] === 'text') return asText(arg).value;
    // Access rounds a count or a part of a day, where a formula cuts it.
    return args.length > 1 ? roundedToEven(arg, 0).value : asNumber(arg).value;
  });
  const isWhole = known.isWhole || (name === 'ABS' && args[0]?.isWhole);
  return { value: call(known.formula, ...values), kind: known.gives, nulls: nullsOf(args), isWhole };
}

function functionCall(name: string, args: Translated[]): Translated {
  const [first, second, third] = args;
  if (name === 'NULL') return { value: literal(''), nulls: [literal(true)], isBlankIfNull: true };
  if (name === 'AND' || name === 'OR') {
    // On numbers these work bit by bit.
    const bounds = args.map((arg) => (arg.kind === 'boolean' ? boundsOf(arg) : giveUp()));
    return condition(
      joined(
        name,
        bounds.map(({ isTrue }) => isTrue),
      ),
      joined(
        name,
        bounds.map(({ isNotFalse }) => isNotFalse),
      ),
    );
  }
  if (name === 'NOT' && first?.kind === 'boolean')
    return condition(not(boundsOf(first).isNotFalse), not(boundsOf(first).isTrue));
  if (name === 'IIF' && first && second && third) return choice(boundsOf(first).isTrue, second, third);
  if (name === 'NZ' && first && second) return choice(isNull(first), second, { ...first, nulls: [] });
  if (name === 'ROUND' && first) {
    const places = second?.value ?? literal(0);
    return places.kind === 'literal' && Number.isInteger(places.value)
      ? roundedToEven(first, Number(places.value))
      : giveUp();
  }
  return sharedCall(name, args);
}

function translate(node: Formula, use: ExpressionUse, depth: number): Translated {
  const inner = (child: Formula): Translated => {
    const part = translate(child, use, depth + 1);
    return depth > DEEPEST || printFormula(joined('OR', [part.value, ...part.nulls])).length > LONGEST_FORMULA
      ? giveUp()
      : part;
  };
  switch (node.kind) {
    case 'literal':
      if (typeof node.value === 'number')
        return { value: node, kind: 'number', nulls: [], isWhole: Number.isInteger(node.value) };
      return { value: node, kind: typeof node.value === 'string' ? 'text' : 'boolean', nulls: [] };
    case 'field':
      return columnPart(node.name, use);
    case 'binary':
      return operation(node.operator, inner(node.left), inner(node.right));
    case 'call': {
      // A rule can ask whether its own column is empty.
      const [asked] = node.name === 'ISNULL' && node.args.length === 1 ? node.args : [];
      if (!asked) return functionCall(node.name, node.args.map(inner));
      return { value: isNull(translate(asked, { ...use, subject: undefined }, depth + 1)), kind: 'boolean', nulls: [] };
    }
    default: {
      const { value, nulls, isWhole } = asNumber(inner(node.operand));
      return { value: { kind: 'negate', operand: value }, kind: 'number', nulls, isWhole };
    }
  }
}

/** Converts a value as Access does when it stores it in a column. */
function stored(part: Translated, result: Operand | undefined): Formula {
  // A column of yes and no has no Null.
  if (result?.kind === 'boolean') return boundsOf(part).isTrue;
  if (part.value.kind === 'literal') return part.value;
  if (result?.kind === 'text') return orBlank(asText(part));
  if (part.kind === 'text' || !result) return orBlank(part);
  return orBlank(result.isWhole && !part.isWhole ? roundedToEven(part, 0) : asNumber(part));
}

/** Translates an Access expression into a formula that gives the same for every row, if there is one. */
export function toFormula(expression: string, use: ExpressionUse): Formula | undefined {
  return attemptTranslation(() => {
    const part = translate(parseExpression(expression, use.subject), use, 0);
    return use.isRule ? boundsOf(part).isNotFalse : stored(part, use.result);
  });
}
