import {
  numberOf,
  parseGuid,
  suggest,
  type FieldReference,
  type Filter,
  type Operand,
} from '@listport/core/adapter-kit';
import { attributeOf, childrenOf, textOf, type XmlElement } from '@listport/xml';
import { flagOf, keyFor } from '../schema/spelling.js';
import { located, mistake, named } from './elements.js';
import { OPERANDS, OPERATORS } from './vocabulary.js';

export function fieldName(source: XmlElement): string {
  const id = parseGuid(attributeOf(source, 'ID'));
  const name = attributeOf(source, 'Name')?.trim() || (id && `{${id}}`);
  if (!name) throw mistake(source, '<FieldRef> has no Name.', 'Add Name="…" with the internal name of the field.');
  return name;
}

function only(parent: XmlElement, name: string, example: string): XmlElement {
  const [first, second] = named(parent, name);
  if (!first) throw mistake(parent, `<${parent.name}> has no <${name}>.`, `Add ${example}.`);
  if (second)
    throw mistake(
      second,
      `<${parent.name}> has more than one <${name}>.`,
      'Use <In> for several values, and <And> or <Or> for several fields.',
    );
  return first;
}

function readOperand(source: XmlElement, reference?: XmlElement): Operand {
  const common = {
    declaredType: attributeOf(source, 'Type'),
    includeTime: flagOf(source, 'IncludeTimeValue') ?? flagOf(reference, 'IncludeTimeValue'),
    utc: flagOf(source, 'StorageTZ'),
  };
  const [inner] = childrenOf(source);
  if (!inner) return located({ kind: 'literal', text: textOf(source), ...common }, source);
  const kind = keyFor(OPERANDS, inner.name);
  if (!kind)
    throw mistake(
      inner,
      `<${inner.name}> cannot be a value without a server.`,
      `Write the value itself, or one of ${Object.values(OPERANDS).join(', ')}.`,
    );
  if (kind !== 'today') return located({ kind, ...common }, source);
  const offset = attributeOf(inner, 'OffsetDays') ?? attributeOf(inner, 'Offset');
  if (offset !== undefined && !Number.isInteger(numberOf(offset)))
    throw mistake(inner, `"${offset}" is not a number of days.`, 'Write OffsetDays="-5".');
  return located({ kind, offsetDays: numberOf(offset), ...common }, source);
}

function readJunction(source: XmlElement, op: 'and' | 'or'): Filter {
  const filters: Filter[] = [];
  // A chain of one operator becomes one flat list, without recursion.
  const waiting = [source];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (keyFor(OPERATORS, next.name) !== op) {
      filters.push(readFilter(next));
      continue;
    }
    const [first, second, third] = childrenOf(next);
    const tag = OPERATORS[op];
    if (!first || !second)
      throw mistake(
        next,
        `<${tag}> needs two conditions and has ${first ? 'one' : 'none'}.`,
        `Add a condition, or remove the <${tag}>.`,
      );
    if (third)
      throw mistake(
        third,
        `<${tag}> takes two conditions and has ${childrenOf(next).length}.`,
        `Nest them: <${tag}><${tag}>first second</${tag}>third</${tag}>.`,
      );
    waiting.push(second, first);
  }
  return { op, filters };
}

/** Reads one condition. */
export function readFilter(source: XmlElement): Filter {
  const op = keyFor(OPERATORS, source.name);
  if (!op) {
    const near = suggest(source.name, Object.values(OPERATORS));
    throw mistake(
      source,
      `<${source.name}> is not a condition.`,
      near ? `Did you mean <${near}>?` : `The conditions are ${Object.values(OPERATORS).join(', ')}.`,
    );
  }
  if (op === 'and' || op === 'or') return readJunction(source, op);
  const value = (): XmlElement => only(source, 'Value', '<Value Type="Text">…</Value>');
  if (op === 'dateRangesOverlap') {
    const fields = named(source, 'FieldRef').map(fieldName);
    if (fields.length < 2)
      throw mistake(
        source,
        '<DateRangesOverlap> needs a start and an end.',
        'Name EventDate, EndDate and RecurrenceID.',
      );
    return located({ op, fields, operand: readOperand(value()) }, source);
  }
  const reference = only(source, 'FieldRef', '<FieldRef Name="…"/>');
  const field: FieldReference = { field: fieldName(reference), byId: flagOf(reference, 'LookupId') };
  if (op === 'isNull' || op === 'isNotNull') return located({ op, ...field }, reference);
  if (op === 'membership')
    return located(
      { op, ...field, membership: attributeOf(source, 'Type') ?? '', group: numberOf(attributeOf(source, 'ID')) },
      reference,
    );
  if (op !== 'in') return located({ op, ...field, operand: readOperand(value(), reference) }, reference);
  const values = named(only(source, 'Values', '<Values><Value Type="Text">…</Value></Values>'), 'Value');
  return located({ op, ...field, operands: values.map((each) => readOperand(each, reference)) }, reference);
}
