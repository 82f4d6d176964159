/** The parts of the model in which two sites can differ. */
export type Aspect =
  | 'webs'
  | 'webSettings'
  | 'siteColumns'
  | 'users'
  | 'permissions'
  | 'changes'
  | 'queries'
  | 'indexes'
  | 'extras'
  | 'supportFiles'
  | 'lists'
  | 'listTitles'
  | 'listSettings'
  | 'views'
  | 'contentTypes'
  | 'folders'
  | 'fields'
  | 'fieldNames'
  | 'fieldTypes'
  | 'fieldSettings'
  | 'items'
  | 'values'
  | 'stamps'
  | 'itemDetails'
  | 'paths'
  | 'files'
  | 'attachments'
  | 'versions';

/**
 * How much a diagnostic matters. A `loss` is something that a user would miss, and `plumbing` is lost machinery.
 * Both fail a strict conversion.
 */
export type DiagnosticKind = 'error' | 'loss' | 'warning' | 'plumbing' | 'note';

/** What a code means, and the differences between two sites that it accounts for. */
export interface CodeDefinition {
  kind: DiagnosticKind;
  meaning: string;
  covers?: readonly Aspect[];
}

const define = (kind: DiagnosticKind, meaning: string, ...covers: Aspect[]): CodeDefinition => ({
  kind,
  meaning,
  covers,
});

const codes = {
  usage: define('error', 'An option or argument is wrong.'),
  'input-unreadable': define('error', 'The input does not exist or cannot be read.'),
  'format-unknown': define('error', 'No adapter recognises the input.'),
  unsupported: define(
    'error',
    'The input uses something that Listport cannot read, or the output cannot hold the site.',
  ),
  'archive-damaged': define('error', 'A cabinet or zip is cut short or damaged.'),
  'database-damaged': define('error', 'A page of a database is missing or damaged.'),
  'password-needed': define('error', 'The input is encrypted, and its password was not given or is wrong.'),
  'part-missing': define('error', 'A part or a cabinet that the package needs is absent.'),
  'part-ambiguous': define('error', 'Two parts have one name and different bytes.'),
  'path-unsafe': define('error', 'A path points outside its package or folder.'),
  'encoding-invalid': define('error', 'Text cannot be decoded.'),
  'xml-invalid': define('error', 'XML is not well formed, or has a DTD.'),
  'content-invalid': define('error', 'A part is readable but is not what its format requires.'),

  'limit-exceeded': define('error', 'The input is past one of the limits.'),
  'query-invalid': define('error', 'A query has a mistake.'),
  'list-unknown': define('error', 'No list has the given name.'),
  'list-ambiguous': define('error', 'Several lists have the given name, or the output holds one list.'),
  'output-exists': define('error', 'The output exists, or is an input.'),
  'output-failed': define('error', 'The output or a scratch file could not be written.'),
  'strict-loss': define('error', 'A strict conversion would lose something, or had to guess.'),
  'lookup-list-missing': define('warning', 'A lookup points into a list that is not among the inputs.'),
  'lookup-item-missing': define('warning', 'A lookup points at an item that does not exist.'),
  'value-unparsed': define('warning', "A value does not fit its field's type and is kept as text."),
  'value-ambiguous': define(
    'warning',
    'A column of a sheet can be read in two ways. The message says which was taken.',
  ),
  'row-doubtful': define('warning', 'A row of a sheet may not be what it was taken for, or a table may lack rows.'),
  'option-unused': define('warning', 'An option changed nothing, or names something that the input lacks.'),
  'day-ambiguous': define('warning', 'A date-only value could mean either of two days.'),
  'list-split': define(
    'warning',
    'A list is too long for one sheet, or too wide for one table, and continues in another.',
    'items',
    'lists',
    'fields',
    'values',
    'attachments',
  ),
  'import-doubtful': define('warning', 'The output holds something that SharePoint or Access may refuse.'),
  'encoding-assumed': define('warning', 'Text names no encoding and is not Unicode.'),
  'formula-failed': define('warning', 'A formula could not be evaluated.'),
  'query-untranslated': define('warning', 'A saved query has no exact view in SQLite. Its SQL is kept.'),
  'definition-unread': define('warning', 'A view or a schema could not be understood.'),
  'copy-stale': define('warning', 'Something still names what an edit has changed, and cannot be updated.'),
  'size-exceeded': define('warning', 'A file is too large for one cabinet of the given size.'),
  unrecovered: define('loss', 'Salvage could not read this part of a damaged package.'),
  'input-skipped': define('loss', 'A part of the input was not read.'),
  'webs-dropped': define('loss', 'Subsites are flattened into one.', 'webs'),
  'site-columns-dropped': define('loss', 'Site columns are not written.', 'siteColumns'),
  'permissions-dropped': define('loss', 'Groups, roles and grants are not written.', 'permissions'),
  'changes-dropped': define('loss', 'The deletions and renames of an incremental export are not written.', 'changes'),
  'extras-dropped': define(
    'loss',
    'Things that only the source format holds, such as forms, are not written.',
    'extras',
  ),
  'queries-dropped': define('loss', 'Saved queries are not written.', 'queries'),
  'views-dropped': define('loss', 'Views are not written.', 'views'),
  'folders-dropped': define('loss', 'Folders are not written as folders.', 'folders', 'paths'),
  'lists-dropped': define('loss', 'A list is not written.', 'lists'),
  'items-dropped': define('loss', 'Items are not written.', 'items'),
  'values-dropped': define('loss', "A field's values are not written.", 'values'),
  'values-changed': define('loss', "A field's values are approximated.", 'values'),
  'files-dropped': define('loss', "Documents' bytes are not written.", 'files', 'paths'),
  'loose-files-dropped': define(
    'loss',
    'Files with no item, or bytes that the reader could not place, are not written.',
    'supportFiles',
    'extras',
  ),
  'attachments-dropped': define('loss', 'Attachments are not written.', 'attachments'),
  'versions-dropped': define('loss', 'Earlier versions are not written.', 'versions'),
  'stamps-dropped': define('loss', 'Who created and changed items, and when, is not written in full.', 'stamps'),
  'field-type-changed': define('loss', 'A field gets another type.', 'fieldTypes'),
  'list-renamed': define('warning', 'A list gets another name.', 'listTitles', 'listSettings'),
  'field-renamed': define('warning', 'A field gets another name.', 'fieldNames'),
  'file-renamed': define('warning', 'A file or folder gets another name.', 'paths', 'folders'),
  'web-settings-dropped': define('plumbing', "A web's title, address and language are not written.", 'webSettings'),
  'list-settings-dropped': define(
    'plumbing',
    "A list's address, template and settings are not written.",
    'listSettings',
  ),
  'indexes-dropped': define('plumbing', 'Indexes of several fields are not written.', 'indexes'),
  'field-settings-dropped': define(
    'plumbing',
    "Fields' defaults, rules and other settings are not written.",
    'fieldSettings',
  ),
  'field-types-dropped': define(
    'plumbing',
    "The format has no place for fields' types or internal names.",
    'fieldTypes',
    'fieldNames',
  ),
  'fields-dropped': define('plumbing', 'The definitions of fields with no column are not written.', 'fields'),
  'content-types-dropped': define('plumbing', 'Content types are not written.', 'contentTypes'),
  'users-dropped': define('plumbing', "Users' logins and addresses are not written.", 'users'),
  'support-files-dropped': define('plumbing', 'Form pages and previews are not written.', 'supportFiles'),
  'item-details-dropped': define(
    'plumbing',
    "Items' GUIDs, content types and version numbers are not written.",
    'itemDetails',
  ),
  'plumbing-dropped': define('plumbing', 'Settings that only the source format knows are not written.', 'extras'),
  'release-differs': define(
    'plumbing',
    'Settings and built-in fields that the chosen release lacks are not written.',
    'fields',
    'views',
    'extras',
  ),
  'copy-dropped': define('plumbing', 'Something repeated what an edit has changed, and is left out.', 'extras'),
  'defaults-added': define('note', 'The format requires things that the site lacked, and they were added.'),
  'definition-changed': define(
    'note',
    'A view, a query, a content type or a rule is written in the form that the format needs.',
    'queries',
    'views',
    'contentTypes',
    'fieldSettings',
    'listSettings',
  ),
  'not-validated': define('note', 'The format has no rules to check. The input was only read.'),
  'value-read': define('note', "A sheet's cells were read without a sign or a mark that they had."),
  'day-assumed': define('note', 'No time zone is known, so date-only values were taken at the nearest midnight.'),
  'time-zone-applied': define('note', 'Dates were moved between UTC and wall-clock time.'),
  'left-out': define('note', 'The user chose to leave this out.'),
  'series-written': define('note', 'The package takes more than one cabinet.'),
  'volumes-removed': define('note', 'Further cabinets or packages of what the output replaced were removed.'),
  'files-left': define('note', 'The output lies among files that this run did not write.'),
  repaired: define('note', 'A transform changed something.'),
};

/** One of the core's codes, or `<adapter>/<rule>` for a rule of validation. */
export type DiagnosticCode = keyof typeof codes | `${string}/${string}`;

/** Every code that the core defines. */
export const DIAGNOSTIC_CODES: Readonly<Record<keyof typeof codes, CodeDefinition>> = codes;
