import type { Context, Place } from '@listport/core';

const SAVE_AGAIN = 'Save the template again from Access, or correct the part by hand.';

const rules = {
  'start-part': ['The package has exactly one template metadata part.', SAVE_AGAIN],
  'access-version': ['RequiredAccessVersion is 12 or 14.', 'Set it to 12 or 14.'],
  'single-part': [
    'A template has at most one part each of relationships, navigation, references and properties.',
    'Remove the second relationship.',
  ],
  'part-source': ['Each kind of part is the target of a relationship from the right kind of part.', SAVE_AGAIN],
  'object-metadata': ['Each object has one metadata part, with a known type.', SAVE_AGAIN],
  'object-properties': ['Each web form, report, query and List Definition has one properties part.', SAVE_AGAIN],
  'object-name': ['The names of objects and columns are legal, and unique among their kind.', 'Rename it.'],
  'resource-name': ['Each image and theme has one name, which is legal and unique among its kind.', 'Rename it.'],
  'list-definition': ['A List Definition adds a list, and each update has its three sections in order.', SAVE_AGAIN],
  'column-count': ['A table has at most 255 columns.', 'Split the table.'],
  'data-column': [
    "A row has only its table's columns, each once unless it holds several values.",
    'Add the column to the schema, or remove the value.',
  ],
  'data-required': ['A row has a value in each required column.', 'Give the value.'],
  'data-type': ["Each value fits its column's type and length.", 'Correct the value, or widen the column.'],
  'data-key': ['No two rows have one primary key.', 'Give each row its own key.'],
  relationship: ['A relationship names columns that its tables have.', 'Correct or remove the relationship.'],
} as const;

/** The rules that `validate` checks beside those of the package, each with its remedy. A finding's code is `accdt/` and the rule's name. */
export const ACCDT_RULES: Readonly<Record<keyof typeof rules, readonly [requires: string, remedy: string]>> = rules;

export type Flag = (name: keyof typeof rules, message: string, place: Place) => void;

export function flagger(context: Context): Flag {
  return (name, message, place) => context.report(`accdt/${name}`, message, { place, remedy: rules[name][1] });
}
