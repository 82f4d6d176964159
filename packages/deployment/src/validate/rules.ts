import { ruleReporter, type Context, type Place, type Rule } from '@listport/core/adapter-kit';
import { positionOf, type XmlElement } from '@listport/xml';

// A remedy says first what the fault does to reading, and then what mends it.
const READS = 'Reading is not affected.';
const SALVAGE = 'Reading fails. Restore it, or convert with --salvage to get the rest.';
const BY_HAND = 'To import it, unpack the package, correct the part, and convert the folder to a .cmp.';
const ANEW = 'Converting to a .wsp and back writes it anew, and reports what that loses.';

const rule = (requires: string, reading: string = READS, mend: string = BY_HAND): Rule => ({
  requires,
  remedy: `${reading} ${mend}`.trim(),
});
const warning = (...parts: Parameters<typeof rule>): Rule => ({ ...rule(...parts), warning: true });

const rules = {
  'part-required': rule(
    'The required parts are there.',
    'Reading fails only if a cabinet lacks SystemData.xml.',
    'Convert with --salvage to a .cmp, which writes every part.',
  ),
  'part-root': rule(
    'Each part has its own root element and namespace.',
    "Reading fails only if a manifest's root is not SPObjects.",
  ),
  'manifest-listed': rule(
    'SystemData.xml lists exactly the manifests that are there.',
    'Reading fails if one is missing.',
    'Restore it, or convert with --salvage to a .cmp.',
  ),
  'object-count': rule(
    'ObjectsProcessed is the number of objects.',
    READS,
    'Convert to a .cmp, which counts them again.',
  ),
  'schema-version': rule('The schema version is 12, 14 or 15, in four parts.', READS, 'Convert with --schema-version.'),
  'payload-missing': rule('Each FileValue names a part.', SALVAGE, ''),
  'payload-ambiguous': rule(
    'No name is used for different bytes.',
    'Reading fails.',
    'Convert with --salvage to get the rest, and both copies.',
  ),
  'payload-name': warning(
    'A payload is named with eight hexadecimal digits and .dat.',
    READS,
    'Convert to a .cmp, which numbers them.',
  ),
  'payload-unused': warning('Each .dat part belongs to a file.', READS, 'Convert with --to folder to get its bytes.'),
  'attribute-required': rule(
    'Each element has the attributes that identify it.',
    'Reading fails only for an item with no IntId, which --salvage leaves out.',
  ),
  'attribute-value': rule(
    'IDs, numbers, flags, versions and enumerations are well formed.',
    'Reading fails only for an IntId that is no number, which --salvage leaves out.',
  ),
  'text-length': rule('Titles, names and logins keep to their lengths.'),
  'date-range': rule('Dates are real, and lie between the years 1753 and 9999.', READS, 'Convert with --clamp-dates.'),
  'object-type': rule(
    'An object holds the element of its type, and a deleted or renamed one holds none.',
    'Reading goes by the element.',
  ),
  'object-url': rule('Webs, lists, items, folders and files have a URL.'),
  'unique-object': rule(
    'No two objects of a type have one ID.',
    'Reading takes both items or files, and the first list or web.',
  ),
  'unique-item': rule(
    'No two items of a list have one IntId.',
    'Both are read, and a format with keys may refuse them.',
  ),
  'unique-field': rule(
    'No two fields of a list have one name or one ID.',
    'Reading gives fields of one name the same values.',
  ),
  'unique-property': rule('No two properties of a bag have one name.'),
  'unique-principal': rule(
    'No two users or groups have one ID.',
    'Reading may show one person under the name of the other.',
  ),
  'order-dependency': rule('The site comes first, a web before its objects, and a list before its items.', READS, ANEW),
  'order-mandated': warning("A web's objects come in the mandated order of types.", READS, ANEW),
  'root-folder': rule("A list's root folder is in the package.", READS, ANEW),
  'root-object': rule('Each root object is in the package.', 'Reading gives what is there.', ANEW),
  'list-flags': rule("A list's flags agree with its attributes.", READS, ANEW),
  'list-settings': rule("A list's settings do not contradict each other.", READS, ANEW),
  'view-flags': warning("A view's flags agree with its attributes and its scope.", READS, ANEW),
  'setup-path-version': warning('A SetupPathVersion is 2, 3, 4, 15 or 16.', READS, 'Convert with --sharepoint.'),
  'attachment-url': warning("An attachment's Url starts at its web.", READS, ANEW),
  'item-list': rule(
    "An item's list is in the package, unless the export is of items or of changes.",
    'Reading makes a list for it, with fields of text.',
    ANEW,
  ),
  'item-folder': warning("An item's folder is in the package.", READS, ANEW),
  'item-file': rule(
    "A document's file is in the package.",
    'Reading gives the item, and has no document to give.',
    ANEW,
  ),
  'item-field': rule("An item has values only for its list's fields.", 'Reading adds a field of text.', ANEW),
  'item-value': rule("Each value fits its field's type and length.", 'Reading keeps the value as text.', ANEW),
  'item-content-type': warning("An item's content type is one of its list's.", READS, ANEW),
  'file-content': rule(
    'A file has a payload or versions, unless it records a failure.',
    'Reading has no bytes to give for it.',
  ),
  'property-value': rule("A property's value fits its type."),
  'user-reference': rule(
    'Authors, editors, owners, members and assignees are in UserGroup.xml.',
    'Reading shows the number of the person.',
  ),
  'person-value': warning('The people in values are in UserGroup.xml.', 'Reading shows the number of the person.'),
  'role-reference': rule('Each assigned role is defined, if the package holds roles.'),
  'grant-object': rule('The web or list that a grant secures is in the package.'),
  'page-file': rule('The page of each view and form is in the package.', READS, ANEW),
  'page-listed': rule('Each view and form is in ViewFormsList.xml.', READS, ANEW),
  'lookup-map': rule('Included, in the lookup map, says whether the list or item is in the package.', READS, ANEW),
  'web-settings': rule('A root web has no name and no parent, and an address starts with a slash.'),
  'web-requirement': warning("A web's language and template are in Requirements.xml."),
  'event-receiver': rule('A receiver has an assembly with a class, or a URL, and none of the reserved values.'),
  link: rule('A link is not dirty, and has the attributes of a web part only if it is in one.'),
  alert: rule('An alert watches a list of the package, and has no time if it is immediate.'),
  'security-change': rule('A change to a group, a role or an assignment has what its operation needs.'),
  navigation: rule("A navigation node's ID is positive and unique."),

  'migration-source': rule('A migration package has a SourceType.', READS, 'Correct ExportSettings.xml.'),
  'migration-version': rule(
    'A migration package has the schema version 15.0.0.0 and the SiteVersion 15.',
    READS,
    'Convert with --sharepoint 2013.',
  ),
  'migration-characters': rule(
    'A migration package holds no character that XML forbids.',
    READS,
    'Encode it, and name the attribute in EncodedAttributes.',
  ),
  'migration-parts': warning(
    'A migration package has Requirements.xml and LookupListMap.xml.',
    READS,
    'The service takes it with a warning.',
  ),
  'migration-schema': warning(
    'A migration package defines no web, field or view.',
    READS,
    'Make them in the target first.',
  ),
  'migration-login': warning("A migration package's logins are UPNs.", READS, 'Convert with --map-users.'),
  'migration-size': warning('A migration package has at most 250 items and versions, and 250 MB.', READS, 'Split it.'),
} as const;

export type RuleName = keyof typeof rules;

/** The rules that `validate` checks. Each finding's code is `deployment/` and the rule's name. */
export const DEPLOYMENT_RULES: Readonly<Record<RuleName, Rule>> = rules;

/** Reports a broken rule, at an element or at a place. */
export type Flag = (name: RuleName, message: string, at: XmlElement | Place, more?: Place) => void;

export function flagger(context: Context): Flag {
  const report = ruleReporter('deployment', rules, context);
  return (name, message, at, more) => report(name, message, { ...('attributes' in at ? positionOf(at) : at), ...more });
}
