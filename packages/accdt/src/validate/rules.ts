import type { RuleReporter, Rules } from '@listport/core/adapter-kit';

const SAVE_AGAIN = 'Save the template again from Access, or correct the part by hand.';

/** The rules that `validate` checks beside those of the package. */
export const RULES = {
  'start-part': { requires: 'The package has exactly one template metadata part.', remedy: SAVE_AGAIN },
  'access-version': { requires: 'RequiredAccessVersion is 12 or 14.', remedy: 'Set it to 12 or 14.' },
  'single-part': {
    requires: 'A template has at most one part each of relationships, navigation, references and properties.',
    remedy: 'Remove the second relationship.',
  },
  'part-source': {
    requires: 'Each kind of part is the target of a relationship from the right kind of part.',
    remedy: SAVE_AGAIN,
  },
  'object-metadata': { requires: 'Each object has one metadata part, with a known type.', remedy: SAVE_AGAIN },
  'object-properties': {
    requires: 'Each web form, report, query and List Definition has one properties part.',
    remedy: SAVE_AGAIN,
  },
  'object-name': {
    requires: 'The names of objects and columns are legal, and unique among their kind.',
    remedy: 'Rename it.',
  },
  'resource-name': {
    requires: 'Each image and theme has one name, which is legal and unique among its kind.',
    remedy: 'Rename it.',
  },
  'list-definition': {
    requires: 'A List Definition adds a list, and each update has its three sections in order.',
    remedy: SAVE_AGAIN,
  },
  'column-count': { requires: 'A table has at most 255 columns.', remedy: 'Split the table.' },
  'data-column': {
    requires: "A row has only its table's columns, each once unless it holds several values.",
    remedy: 'Add the column to the schema, or remove the value.',
  },
  'data-required': { requires: 'A row has a value in each required column.', remedy: 'Give the value.' },
  'data-type': {
    requires: "Each value fits its column's type and length.",
    remedy: 'Correct the value, or widen the column.',
  },
  'data-key': { requires: 'No two rows have one primary key.', remedy: 'Give each row its own key.' },
  relationship: {
    requires: 'A relationship names columns that its tables have.',
    remedy: 'Correct or remove the relationship.',
  },
} satisfies Rules;

export type Flag = RuleReporter<keyof typeof RULES>;
