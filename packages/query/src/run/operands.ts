import {
  DAY,
  millisecondsOf,
  numberOf,
  parseBoolean,
  parseDate,
  toUtc,
  toWallClock,
  type Field,
  type Operand,
} from '@listport/core/adapter-kit';
import type { Environment } from './environment.js';
import { MODERATION_STATES } from './item-facts.js';
import { startOfDay, termKey, textKey, type Key, type KeyKind } from './keys.js';

const EXAMPLES = {
  number: 'a number such as 12.5',
  id: 'an ID such as 26, or remove LookupId',
  boolean: '1 or 0',
  date: '2020-04-28, 2020-04-28T23:00:00 or <Today/>',
};

/** Returns the wall-clock time that an operand stands for. */
export function momentOf(operand: Operand, { now, timeZone }: Environment): number | undefined {
  if (operand.kind === 'now') return now;
  // With IncludeTimeValue, today is the present moment.
  const today = operand.includeTime ? now : startOfDay(now);
  if (operand.kind === 'today') return today + (operand.offsetDays ?? 0) * DAY;
  if (operand.kind !== 'literal') return undefined;
  // Older views spell today as text.
  const [isToday, offset = '0'] = /^\s*\[today\]\s*([+-]\s*\d+)?\s*$/i.exec(operand.text) ?? [];
  if (isToday) return today + Number(offset.replace(/\s/g, '')) * DAY;
  const date = parseDate(
    operand.text.trim().replace(/^(\d{4})(\d\d)(\d\d)T?(\d\d)(\d\d)(\d\d)Z$/, '$1-$2-$3T$4:$5:$6'),
    'local',
  );
  return date && millisecondsOf(operand.utc ? toWallClock(toUtc(date, 'UTC'), timeZone) : date);
}

function literalKey(text: string, field: Field, kind: Exclude<KeyKind, 'date'>): Key | undefined {
  if (kind === 'text') return field.type === 'term' || field.type === 'terms' ? termKey(text) : textKey(text);
  if (kind === 'boolean') return parseBoolean(text) === undefined ? undefined : Number(parseBoolean(text));
  const state =
    field.name === '_ModerationStatus'
      ? MODERATION_STATES.findIndex(
          (name) => name.toLowerCase() === text.trim().toLowerCase().replace('denied', 'rejected'),
        )
      : -1;
  return state >= 0 ? state : numberOf(kind === 'id' ? text.replace(/;#.*/s, '') : text);
}

/** Returns the key that an operand stands for in a field, or records a mistake. */
export function operandKey(operand: Operand, field: Field, kind: KeyKind, environment: Environment): Key | undefined {
  if (operand.kind === 'user' && (kind === 'id' || kind === 'number')) return environment.user(operand);
  const key =
    kind === 'date'
      ? momentOf(operand, environment)
      : operand.kind === 'literal'
        ? literalKey(operand.text, field, kind)
        : undefined;
  if (key !== undefined) return key;
  const given = operand.kind === 'literal' ? `"${operand.text.trim()}"` : `The value "${operand.kind}"`;
  return environment.refuse(
    operand,
    `${given} cannot be compared with ${field.name}, which is of the type ${field.type}.`,
    `Write ${kind === 'text' ? 'text' : EXAMPLES[kind]}.`,
  );
}
