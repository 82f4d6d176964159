import type { RuleReporter, Rules } from '@listport/core/adapter-kit';

const READS = 'Reading is not affected.';
const ANEW = 'Convert the package to a .zip, which writes it anew.';

/** The rules that `validate` checks beside those of the package. */
export const RULES = {
  'main-manifest': {
    requires: "The set's one manifest is Resources/Properties.xml.",
    remedy: `Reading takes the first. ${ANEW}`,
  },
  'content-type': { requires: 'Each part is text/xml or application/octet-stream.', remedy: `${READS} ${ANEW}` },
  'manifest-missing': {
    requires: 'Each file and folder has a property manifest.',
    remedy: `Reading gives the file without its values. ${ANEW}`,
  },
  'manifest-form': {
    requires: 'A manifest has a content type, its name, and properties with a name, a value and a type.',
    remedy: 'Reading takes the properties that are there. Correct the manifest.',
  },
  'content-type-id': {
    requires: 'A content type ID is 0x and pairs of hexadecimal digits.',
    remedy: `${READS} Correct the ID.`,
  },
  'name-encoding': { requires: 'Names are URL-encoded.', remedy: `${READS} ${ANEW}` },
  'name-length': { requires: 'A name of 200 or more encoded characters is shortened.', remedy: `${READS} ${ANEW}` },
  'name-mapping': {
    requires: 'The mapping of shortened names has a relationship, and names only files of the set.',
    remedy: `${READS} ${ANEW}`,
  },
} satisfies Rules;

export type Flag = RuleReporter<keyof typeof RULES>;
