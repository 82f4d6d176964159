import type { RuleReporter, Rules } from '@listport/core/adapter-kit';

const READS = 'Reading is not affected.';
const BY_HAND = 'For Access, unzip the template and correct the part.';
const ANEW = 'Converting to .wsp and back writes the tables anew, and leaves out forms, reports and queries.';

/** The rules that `validate` checks beside those of the package. */
export const RULES = {
  'start-part': {
    requires: 'The package has exactly one template metadata part.',
    remedy: `Reading takes the first. ${BY_HAND}`,
  },
  'access-version': {
    requires: 'RequiredAccessVersion is 12 or 14, and AccessServicesVersion is two numbers.',
    remedy: `${READS} ${BY_HAND}`,
  },
  'single-part': {
    requires: 'A template has at most one part each of relationships, navigation, references and properties.',
    remedy: 'Reading takes the first. Remove the second relationship.',
  },
  'part-source': {
    requires: 'Each kind of part is the target of a relationship from the right kind of part.',
    remedy: `Reading misses a table or its rows if they hang from the wrong part. ${BY_HAND}`,
  },
  'object-metadata': {
    requires: 'Each object has one metadata part, with a known type.',
    remedy: `Reading names a table by its schema, and misses one of another type. ${BY_HAND}`,
  },
  'object-properties': {
    requires: 'Each web form, report, query and List Definition has one properties part.',
    remedy: `${READS} ${BY_HAND}`,
  },
  'object-name': {
    requires: 'The names of objects and columns are legal, and unique among their kind.',
    remedy: `${READS} ${ANEW}`,
  },
  'resource-name': {
    requires: 'Each image and theme has one name, which is legal and unique among its kind.',
    remedy: `${READS} ${BY_HAND}`,
  },
  theme: { requires: 'A theme is a zip.', remedy: `${READS} Restore the part, or remove it.` },
  'list-definition': {
    requires: 'A List Definition adds a list, and each update has its three sections in order.',
    remedy: `Reading takes what the table's schema says. ${BY_HAND}`,
  },
  'column-count': {
    requires: 'A table has at most 255 columns.',
    remedy: `${READS} Convert to .accdt, which splits the table.`,
  },
  'index-count': {
    requires: 'A table has at most 32 indexes, with those of its enforced relationships.',
    remedy: `${READS} ${ANEW}`,
  },
  'record-size': {
    requires: 'A row fits in a record of 4,000 bytes, apart from its long texts and files.',
    remedy: `${READS} Convert to .accdt, which makes some texts long ones.`,
    warning: true,
  },
  'column-settings': {
    requires: 'A description has at most 255 characters, an expression 2,048, and a decimal 28 digits.',
    remedy: `${READS} ${ANEW}`,
  },
  'data-column': {
    requires: "A row has only its table's columns, each once unless it holds several values.",
    remedy: `Reading adds a column of text, and takes the first of several values. ${ANEW}`,
  },
  'data-required': { requires: 'A row has a value in each required column.', remedy: `${READS} ${ANEW}` },
  'data-type': {
    requires: "Each value fits its column's type and length.",
    remedy: 'Reading keeps the value as text. Convert to .accdt, which widens the column.',
  },
  'data-key': { requires: 'No two rows have one primary key.', remedy: `Reading numbers the items itself. ${ANEW}` },
  relationship: {
    requires: 'A relationship names columns that its tables have.',
    remedy: `Reading makes no lookup of it. ${ANEW}`,
  },
} satisfies Rules;

export type Flag = RuleReporter<keyof typeof RULES>;
