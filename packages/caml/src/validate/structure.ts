// Which elements stand in which, from the schema in [MS-WSSCAML] and from real templates.
import { entryOf, suggest } from '@listport/core/adapter-kit';
import { childrenOf, repeatedBy, type XmlElement } from '@listport/xml';
import type { Flag } from './rules.js';

/** Sections that hold one kind of thing. Anything else in one is a definition that is lost. */
const SECTIONS: Readonly<Record<string, readonly string[]>> = {
  Fields: ['Field', 'FieldRef'],
  Views: ['View'],
  Forms: ['Form'],
  ContentTypes: ['ContentType', 'ContentTypeRef'],
  CHOICES: ['CHOICE'],
  FieldRefs: ['FieldRef', 'RemoveFieldRef'],
  Rows: ['Row'],
};

/** Elements with many kinds of child. Later releases have added some, so one that is not here is only a warning. */
const CHILDREN: Readonly<Record<string, readonly string[]>> = {
  List: ['MetaData', 'Data', 'Default'],
  MetaData: [
    'ContentTypes',
    'Default',
    'DefaultDescription',
    'DocumentLibraryTemplate',
    'Fields',
    'Forms',
    'Security',
    'Toolbar',
    'Validation',
    'Views',
    'Receivers',
    'DataSource',
    'Indexes',
    'UserCustomActions',
  ],
  Field: [
    'CHOICES',
    'Customization',
    'Default',
    'DefaultFormula',
    'DefaultFormulaValue',
    'DisplayBidiPattern',
    'DisplayPattern',
    'FieldRef',
    'FieldRefs',
    'Formula',
    'FormulaDisplayNames',
    'MAPPINGS',
    'ParserRefs',
    'Validation',
    'ValidationDisplayNames',
  ],
};

/** Checks the children of a list, of a field or of a content type, and of the sections in it. */
export function checkStructure(source: XmlElement, flag: Flag): void {
  const [only, known] = [entryOf(SECTIONS, source.name), entryOf(CHILDREN, source.name)];
  for (const child of childrenOf(source)) {
    if (only && !only.includes(child.name)) flag('structure', `<${source.name}> cannot hold <${child.name}>.`, child);
    else if (known && !known.includes(child.name)) {
      const near = suggest(child.name, known);
      flag(
        'element-unknown',
        `<${source.name}> has a <${child.name}>, which is not known.${near ? ` Did you mean <${near}>?` : ''}`,
        child,
      );
    } else if (child.name !== 'Row' && child.name !== 'View') checkStructure(child, flag);
  }
  if (source.name !== 'List' && source.name !== 'MetaData') return;
  for (const [child, name] of repeatedBy(childrenOf(source), (each) => each.name))
    if (name === 'MetaData' || entryOf(SECTIONS, name))
      flag('structure', `<${source.name}> has more than one <${name}>.`, child);
}
