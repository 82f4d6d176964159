import type { RuleReporter, Rules } from '@listport/core/adapter-kit';

const EXPORT_AGAIN = 'Export the set again, or convert the package to a .zip, which writes it anew.';

/** The rules that `validate` checks beside those of the package. */
export const RULES = {
  'main-manifest': { requires: "The set's one manifest is Resources/Properties.xml.", remedy: EXPORT_AGAIN },
  'content-type': { requires: 'Each part is text/xml or application/octet-stream.', remedy: EXPORT_AGAIN },
  'manifest-missing': { requires: 'Each file and folder has a property manifest.', remedy: EXPORT_AGAIN },
  'manifest-form': {
    requires: 'A manifest has a content type, its name, and properties with a name, a value and a type.',
    remedy: 'Correct the manifest.',
  },
  'content-type-id': {
    requires: 'A content type ID is 0x and pairs of hexadecimal digits.',
    remedy: 'Correct the ID.',
  },
  'name-encoding': { requires: 'Names are URL-encoded.', remedy: EXPORT_AGAIN },
  'name-length': { requires: 'A name of 200 or more encoded characters is shortened.', remedy: EXPORT_AGAIN },
  'name-mapping': {
    requires: 'The mapping of shortened names has a relationship, and names only files of the set.',
    remedy: EXPORT_AGAIN,
  },
} satisfies Rules;

export type Flag = RuleReporter<keyof typeof RULES>;
