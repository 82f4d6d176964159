import { ruleReporter, type Context, type Place, type Rule } from '@listport/core/adapter-kit';
import { positionOf, type XmlElement } from '@listport/xml';

const EXPORT_AGAIN = 'Export again, or correct the part by hand.';
const rule = (requires: string, remedy: string = EXPORT_AGAIN): Rule => ({ requires, remedy });
const warning = (requires: string, remedy: string = EXPORT_AGAIN): Rule => ({ requires, remedy, warning: true });

const rules = {
  'part-required': rule('The required parts are there.', 'Convert with --salvage to a .cmp, which writes every part.'),
  'part-root': rule('Each part has its own root element and namespace.'),
  'manifest-listed': rule(
    'SystemData.xml lists exactly the manifests that are there.',
    'Restore the manifest, or convert with --salvage to a .cmp.',
  ),
  'object-count': rule('ObjectsProcessed is the number of objects.', 'Convert to a .cmp, which counts them again.'),
  'schema-version': rule('The schema version is 12, 14 or 15, in four parts.', 'Convert with --schema-version.'),
  'payload-missing': rule('Each FileValue names a part.', 'Restore the part, or convert with --salvage.'),
  'payload-ambiguous': rule(
    'No name is used for different bytes.',
    'Export again as one file, or convert with --salvage.',
  ),
  'payload-name': warning(
    'A payload is named with eight hexadecimal digits and .dat.',
    'Convert to a .cmp, which numbers them.',
  ),
  'payload-unused': warning('Each .dat part belongs to a file.', 'Convert with --salvage to get at its bytes.'),
  'attribute-required': rule('Each element has the attributes that identify it.'),
  'attribute-value': rule('IDs, numbers, flags, versions and enumerations are well formed.'),
  'text-length': rule('Titles, names and logins keep to their lengths.', 'Shorten the text.'),
  'date-range': rule('Dates are real, and lie between the years 1753 and 9999.', 'Convert with --clamp-dates.'),
  'object-type': rule('An object holds the element of its type, and a deleted or renamed one holds none.'),
  'object-url': rule('Webs, lists, items, folders and files have a URL.'),
  'unique-object': rule('No two objects of a type have one ID.'),
  'unique-item': rule('No two items of a list have one IntId.'),
  'unique-field': rule('No two fields of a list have one name or one ID.'),
  'unique-property': rule('No two properties of a bag have one name.'),
  'unique-principal': rule('No two users or groups have one ID.'),
  'order-dependency': rule(
    'The site comes first, a web before its objects, and a list before its items.',
    'Move the object, or convert through another format.',
  ),
  'order-mandated': warning("A web's objects come in the mandated order of types.", 'Move the object.'),
  'root-folder': rule("A list's root folder is in the package."),
  'root-object': rule('Each root object is in the package.'),
  'list-flags': rule("A list's flags agree with its attributes.", 'Make the attribute and the flag agree.'),
  'list-settings': rule("A list's settings do not contradict each other."),
  'item-list': rule("An item's list is in the package, unless the export is of items or of changes."),
  'item-folder': warning("An item's folder is in the package."),
  'item-file': rule("A document's file is in the package.", 'Export again, or remove the item.'),
  'item-field': rule(
    "An item has values only for its list's fields.",
    'Add the field to the list, or remove the value.',
  ),
  'item-value': rule("Each value fits its field's type and length.", 'Correct the value.'),
  'item-content-type': warning("An item's content type is one of its list's."),
  'file-content': rule('A file has a payload or versions, unless it records a failure.'),
  'property-value': rule("A property's value fits its type.", 'Correct the value.'),
  'user-reference': rule(
    'Authors, editors, owners, members and assignees are in UserGroup.xml.',
    'Add the user to UserGroup.xml.',
  ),
  'person-value': warning('The people in values are in UserGroup.xml.', 'Add the user to UserGroup.xml.'),
  'role-reference': rule('Each assigned role is defined, if the package holds roles.'),
  'grant-object': rule('The web or list that a grant secures is in the package.'),
  'page-file': rule('The page of each view and form is in the package.'),
  'page-listed': rule('Each view and form is in ViewFormsList.xml.', 'Add it to ViewFormsList.xml.'),
  'lookup-map': rule(
    'Included, in the lookup map, says whether the list or item is in the package.',
    'Correct the attribute.',
  ),
  'web-settings': rule('A root web has no name and no parent, and an address starts with a slash.'),
  'web-requirement': warning("A web's language and template are in Requirements.xml."),
  'event-receiver': rule('A receiver has an assembly with a class, or a URL, and none of the reserved values.'),
  link: rule('A link is not dirty, and has the attributes of a web part only if it is in one.'),
  alert: rule('An alert watches a list of the package, and has no time if it is immediate.'),
  'security-change': rule('A change to a group, a role or an assignment has what its operation needs.'),
  navigation: rule("A navigation node's ID is positive and unique."),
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
