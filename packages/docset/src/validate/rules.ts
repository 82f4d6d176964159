const EXPORT_AGAIN = 'Export the set again, or convert the package to a .zip, which writes it anew.';

const rules = {
  'main-manifest': ["The set's one manifest is Resources/Properties.xml.", EXPORT_AGAIN],
  'content-type': ['Each part is text/xml or application/octet-stream.', EXPORT_AGAIN],
  'manifest-missing': ['Each file and folder has a property manifest.', EXPORT_AGAIN],
  'manifest-form': [
    'A manifest has a content type, its name, and properties with a name, a value and a type.',
    'Correct the manifest.',
  ],
  'content-type-id': ['A content type ID is 0x and pairs of hexadecimal digits.', 'Correct the ID.'],
  'name-encoding': ['Names are URL-encoded.', EXPORT_AGAIN],
  'name-length': ['A name of 200 or more encoded characters is shortened.', EXPORT_AGAIN],
  'name-mapping': ['The mapping of shortened names has a relationship, and names only files of the set.', EXPORT_AGAIN],
} as const;

/** The rules that `validate` checks beside those of the package, each with its remedy. A finding's code is `docset/` and the rule's name. */
export const DOCSET_RULES: Readonly<Record<keyof typeof rules, readonly [requires: string, remedy: string]>> = rules;
