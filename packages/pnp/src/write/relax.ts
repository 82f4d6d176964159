// A column gives up the settings that its own values break, so that the server refuses no row.
import { isLookup, type Field, type Validation } from '@listport/core/adapter-kit';
import { hasDefault, isChoice, TAKES_EMPTY } from './columns.js';
import type { ColumnFacts } from './survey.js';

/** A setting that a column gives up, and why. */
export interface Relaxation {
  changes: Partial<Field>;
  outcome: string;
}

export function relaxationsOf(facts: ColumnFacts, broken: ReadonlySet<Validation>): Relaxation[] {
  const { field } = facts.column;
  const all: [applies: unknown, outcome: string, changes: object][] = [
    [field.required && facts.hasGaps, 'is not required, as some items have no value', { required: undefined }],
    [field.unique && facts.hasRepeats, 'is not unique, as some values repeat', { unique: undefined }],
    [field.readOnly && facts.hasValues, 'is not read-only, so that its values can be set', { readOnly: undefined }],
    [
      facts.isOutOfRange,
      'has no minimum or maximum, as some values lie outside them',
      { min: undefined, max: undefined },
    ],
    [
      field.type === 'text' && facts.longest > (field.maxLength ?? Infinity),
      'has no greatest length, as some values pass it',
      { maxLength: undefined },
    ],
    [
      isChoice(field) && !field.fillIn && facts.hasOtherChoices,
      'takes values beside its choices, as some items have such',
      { fillIn: true },
    ],
    [
      field.validation && broken.has(field.validation),
      `loses its rule ${field.validation?.formula}, which some values break or may break`,
      { validation: undefined },
    ],
    [
      hasDefault(field) && facts.hasGaps && !TAKES_EMPTY.includes(field.type),
      'has no default, which the items with no value would get',
      { default: undefined, defaultFormula: undefined },
    ],
    [
      isLookup(field) && field.onDelete && facts.pointsAhead,
      'does not enforce its relationship, as some values are set before their items exist',
      { onDelete: undefined },
    ],
  ];
  return all.filter(([applies]) => applies).map(([, outcome, changes]) => ({ outcome, changes }));
}
