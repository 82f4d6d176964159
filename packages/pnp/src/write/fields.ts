// Writes the columns of a list. Those that the server supplies are only referred to.
import { writeField } from '@listport/caml';
import { schemaSources, targetsFirst, type OnlineList } from '@listport/caml/embedding';
import {
  calculationOf,
  isLookup,
  isSameData,
  mapFormulas,
  namesInFormula,
  referencedField,
  renameInFormula,
  reportFieldChanges,
  spellField,
  type Context,
  type Field,
  type List,
} from '@listport/core/adapter-kit';
import { element, groupElement, inNamespace, type XmlElement } from '@listport/xml';
import { baseFields, suppliedFields } from '../format/fields.js';
import { withoutTokens } from '../format/tokens.js';
import { mapTexts } from '../format/trees.js';
import { isChoice } from './columns.js';
import { unsplitChoice } from './values.js';

/** What the model has no word for and any server understands. The rest ties a field to the server that it came from. */
const PORTABLE =
  /^(Format|NumLines|RichTextMode|IsolateStyles|LCID|CalType|FriendlyDisplayFormat|UserSelectionMode|CustomFormatter|ShowIn(New|Edit|Display)Form)$/;

/** Gives the title of the list with an ID. */
export type Titles = (id: string) => string | undefined;

/** Returns a formula with titles for names, which is how a server takes one from a client. */
export function withTitles(formula: string, fields: readonly Field[]): string {
  return renameInFormula(formula, (name, bracketed) => {
    const field = referencedField(fields, name, bracketed);
    return field && spellField(field, fields, true);
  });
}

export function fieldElement(given: Field, siblings: readonly Field[], titleOf: Titles): XmlElement {
  const field = mapFormulas({ ...given, native: undefined }, (formula) => withTitles(formula, siblings));
  if (field.type === 'choices') field.choices = field.choices.map(unsplitChoice);
  const { attributes, children } = writeField(field);
  const own = schemaSources.of(given)?.attributes ?? {};
  const portable =
    own.Type === attributes.Type
      ? Object.entries(own).filter(([name, value]) => PORTABLE.test(name) && value !== 'DateOnly')
      : [];
  const used = namesInFormula(calculationOf(field) ?? '', siblings).used;
  const written = element(
    'Field',
    // Without the last, a library cuts long text at 255 characters.
    {
      ...Object.fromEntries(portable),
      ...attributes,
      FromBaseType: undefined,
      UnlimitedLengthInDocumentLibrary: attributes.Type === 'Note' ? 'TRUE' : undefined,
    },
    [
      ...children,
      groupElement(
        'FieldRefs',
        used.map(({ name }) => element('FieldRef', { Name: name })),
      ),
    ],
  );
  const safe = mapTexts(written, (text) => withoutTokens(text));
  const target = isLookup(field) ? titleOf(field.list) : undefined;
  if (target !== undefined) safe.attributes.List = `{{listid:${target}}}`;
  return inNamespace('', safe);
}

/** Returns what the server supplies in the place of a field, with the little that a reference can change. */
function asSupplied(field: Field, supplied: readonly Field[]): Field | undefined {
  const own = supplied.find(({ name, type }) => name === field.name && (type === field.type || field.hidden));
  // Choices and defaults need the whole definition.
  if (!own || (field.name !== 'Title' && !own.hidden && (isChoice(field) || field.validation))) return undefined;
  return { ...own, title: field.title, required: field.required, hidden: field.hidden };
}

const isServers = (field: Field): boolean =>
  field.name !== 'Title' && (field.builtIn === true || field.shows !== undefined || field.type === 'attachments');

/** Returns the `Fields` and the `FieldRefs` of a list. */
export function fieldElements(list: List, titleOf: Titles): (XmlElement | undefined)[] {
  const supplied = suppliedFields(list);
  const own = list.fields.filter((field) => !isServers(field));
  const defined = own.filter((field) => !asSupplied(field, supplied));
  const needs = (field: Field): Field[] => [
    ...namesInFormula(calculationOf(field) ?? '', list.fields).used,
    ...defined.filter(({ id }) => isLookup(field) && id === field.through),
  ];
  const ordered = targetsFirst(defined, (field) => needs(field).filter((each) => defined.includes(each)));
  const references = own.flatMap((field) => {
    const [changed, plain] = [asSupplied(field, supplied), supplied.find(({ name }) => name === field.name)];
    // A list requires Title unless it is told otherwise.
    if (
      !changed ||
      (field.name !== 'Title' && isSameData({ ...changed, native: undefined }, { ...plain, native: undefined }))
    )
      return [];
    const { id: ID, name: Name, title, required = false, hidden = false } = changed;
    return element('FieldRef', { ID, Name, DisplayName: withoutTokens(title), Required: required, Hidden: hidden });
  });
  return [
    groupElement(
      'Fields',
      ordered.map((field) => fieldElement(field, list.fields, titleOf)),
    ),
    groupElement('FieldRefs', references),
  ];
}

/** Reports how the fields that the server supplies differ from those that they stand for, and what else is respelled. */
export function reportFields({ given, origins }: OnlineList, list: List, context: Context): void {
  const supplied = suppliedFields(list);
  for (const field of list.fields.filter(({ name }) => origins.has(name))) {
    const { name } = origins.get(field.name)!;
    const base = isServers(field) ? baseFields(list.kind).find((each) => each.name === field.name) : undefined;
    const served = base ?? asSupplied(field, supplied);
    if (served) reportFieldChanges(given, { ...field, name }, { ...served, name }, context);
    const place = { list: given.title, field: name };
    if (withoutTokens(field.title) !== field.title)
      context.report(
        'field-renamed',
        `"${field.title}" is now "${withoutTokens(field.title)}", as the engine would take it for a token.`,
        { place },
      );
    const text = JSON.stringify({ ...field, native: undefined, title: undefined });
    const isRespelled = mapFormulas(field, (formula) => withTitles(formula, list.fields)) !== field;
    if (isRespelled || withoutTokens(text) !== text || (field.type === 'choices' && text.includes(';#')))
      context.report(
        'definition-changed',
        `The formulas and texts of "${field.title}" are spelled as the engine needs them.`,
        { place },
      );
  }
}
