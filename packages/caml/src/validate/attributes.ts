import { parseGuid } from '@listport/core/adapter-kit';
import { AttributeChecker, childrenOf, matching, type AttributeForm, type XmlElement } from '@listport/xml';
import { CAML_FORMS, lenient } from '../schema/attribute-forms.js';
import type { Flag } from './rules.js';

/** These elements have their names twice: as the root of a part, and as a reference or a section inside one. */
const REQUIRED_OF_ROOTS = new AttributeChecker({ Feature: 'Id Scope', List: 'Title' }, []);
const REQUIRED_IN_ELEMENTS = new AttributeChecker({ ListTemplate: 'Name Type BaseType', ContentType: 'Name' }, []);

const GUID: AttributeForm = {
  what: 'a GUID',
  fits: (text) => parseGuid(text) !== undefined || /^\{?[\da-f]{32}\}?$/i.test(text),
};
const IDS = new AttributeChecker({}, [
  ['Solution.SolutionId Feature.Id Feature.ID Field.ID', GUID],
  ['FieldRef.ID FeatureId ActivationDependency.SolutionId Form.Name WebPart.WPTypeId', lenient(GUID)],
  // [MS-WSSCAML] 2.3.1.4
  [
    'ContentType.ID ContentTypeRef.ID ContentTypeBinding.ContentTypeId View.ContentTypeID',
    matching('a content type ID', /^0x((?!00)[\da-f]{2}|00[\da-f]{32})*$/i),
  ],
]);

// These hold rendering CAML, users' values or others' XML, where the same names mean other things.
const OPAQUE =
  /^(Data|XmlDocuments|Customization|Display(Bidi)?Pattern|View(Bidi)?(Header|Body|Footer|Empty)|GroupBy(Header|Footer)|Paged\w+|ListForm\w+|Toolbar|ProjectedFields|AllUsersWebPart|BinarySerializedWebPart|CustomAction|Properties)$/;

/** Checks the attributes of an element, and of all below it. */
export function checkAttributes(source: XmlElement, flag: Flag, parent?: XmlElement): void {
  const inPlace = parent ? (parent.name === 'Elements' ? REQUIRED_IN_ELEMENTS : undefined) : REQUIRED_OF_ROOTS;
  for (const name of [...CAML_FORMS.missing(source), ...(inPlace?.missing(source) ?? [])])
    flag('attribute-required', `<${source.name}> has no ${name}.`, source);
  for (const fault of CAML_FORMS.faults(source)) flag('attribute-value', fault, source);
  for (const fault of IDS.faults(source)) flag('id-form', fault, source);
  if (!OPAQUE.test(source.name)) for (const child of childrenOf(source)) checkAttributes(child, flag, source);
}
