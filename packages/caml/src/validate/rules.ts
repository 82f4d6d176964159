import { ruleReporter, type Context, type Place, type Rules } from '@listport/core/adapter-kit';
import { positionOf, type XmlElement } from '@listport/xml';

const BY_HAND = 'To import it, correct the part by hand.';
const READS = 'Reading is not affected.';
const ANEW = 'Converting to .cmp, or between .stp and .wsp, mends it.';

/** The rules that `validate` checks. Sections are those of [MS-WSSCAML]. */
export const RULES = {
  'member-missing': {
    requires: 'Each part that a manifest, a feature, a list or a module names is in the package.',
    remedy:
      "Reading fails if it is a feature's elements. Otherwise only that part's content is absent. Restore the part, or remove its entry.",
  },
  'attribute-required': {
    requires: 'Each element has the attributes that identify it.',
    remedy: `Reading goes on, with a guess or without that element. ${BY_HAND}`,
  },
  'attribute-value': {
    requires: 'Flags, numbers and enumerations have values that the schema allows.',
    remedy: `Reading takes the attribute as absent. ${BY_HAND}`,
  },
  'id-form': {
    requires: 'GUIDs and content type IDs are well formed.',
    remedy: `Reading goes on, but nothing finds the thing by its ID. ${BY_HAND}`,
  },
  structure: {
    requires: 'The sections of a list hold the elements that belong there, and each stands once.',
    remedy: `Reading passes over the element. ${BY_HAND}`,
  },
  'element-unknown': {
    requires: 'A list, its MetaData and a field have only children that the schema or real templates have.',
    remedy: `${READS} Check the element's spelling and its place.`,
    warning: true,
  },
  'saved-details': {
    requires: 'A .stp has Details with a ProductVersion of 3 or 4, and a saved list has one list.',
    remedy: `${READS} Convert with --schema-version to set the version.`,
  },
  'unique-field': {
    requires: 'No two fields of a list have one name or one ID.',
    remedy: 'Reading gives both fields the same values. Rename one, or remove it.',
  },
  'unique-definition': {
    requires:
      'No two site columns, content types, views, lists, features or list templates share what identifies them.',
    remedy: 'Both are read. Give one another ID or address.',
  },
  'unique-row': {
    requires: 'No two rows of a list have one ID.',
    remedy: `Reading gives the second a new ID. ${ANEW}`,
  },
  'field-type': {
    requires: "A field's type is one of SharePoint's own.",
    remedy: 'Its values are read as text. The server needs the solution that defines the type.',
    warning: true,
  },
  'field-settings': {
    requires: 'A lookup names its list, a calculated field has a formula, and a unique field is indexed.',
    remedy: `${READS} ${BY_HAND}`,
    warning: true,
  },
  formula: {
    requires: 'Each formula parses.',
    remedy: 'Stored results are read, and others show #NAME?. Correct the formula.',
  },
  'formula-meaning': {
    requires: 'A formula calls only known functions, and does not depend on itself.',
    remedy: 'Stored results are read, and others show an error. Correct the formula.',
    warning: true,
  },
  'field-reference': {
    requires: 'Views, content types, formulas and rows name only fields that their list has.',
    remedy: `Reading goes on, and a view or a formula that needs the field fails. Add the field, or remove the reference.`,
  },
  'field-elsewhere': {
    requires: 'A field that is named and not defined may come from the server, or be of a hidden view.',
    remedy: `${READS} Check that the server has the field.`,
    warning: true,
  },
  'content-type-reference': {
    requires: "A row's content type is one of its list's, or descends from one.",
    remedy: `${READS} ${ANEW}`,
  },
  'content-type-elsewhere': {
    requires: "A content type that is referred to is in the package, or is one of SharePoint's own.",
    remedy: `${READS} Check that the server has the content type.`,
    warning: true,
  },
  'view-query': {
    requires: "A view's query is well formed: its conditions, its joins and its projections (2.2).",
    remedy: 'The items are read, and the view cannot be run. Correct the query.',
  },
  'view-settings': {
    requires: 'A calendar or a Gantt view has ViewData, and a list has one default view (2.3.2.17).',
    remedy: `${READS} ${BY_HAND}`,
    warning: true,
  },
  'web-part-list': {
    requires: 'A web part of a saved list belongs to that list.',
    remedy: `${READS} Remove the web part, or correct its List.`,
    warning: true,
  },
  'file-name': {
    requires: 'A file of a .stp lies in a tree of folders, and has no slash in its name.',
    remedy: `${READS} Converting to .wsp and back mends it.`,
    warning: true,
  },
} satisfies Rules;

/** Reports a broken rule at an element. */
export type Flag = (name: keyof typeof RULES, message: string, at: XmlElement, more?: Place) => void;

export function flagger(context: Context): Flag {
  const report = ruleReporter('caml', RULES, context);
  return (name, message, at, more) => report(name, message, { ...positionOf(at), ...more });
}
