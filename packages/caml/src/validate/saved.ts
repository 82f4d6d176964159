import { Archive } from '@listport/archive';
import { counted, parseGuid } from '@listport/core/adapter-kit';
import { attributeOf, childOf, childrenOf, repeatedBy, textOf, type XmlElement } from '@listport/xml';
import { fileEntries, isSuppliedByServer } from '../read/list-template.js';
import { checkAttributes } from './attributes.js';
import { ListChecker } from './lists.js';
import type { Flag } from './rules.js';

/** Checks a `.stp`: a saved list, or a site that SharePoint 2007 saved. */
export async function checkSaved(root: XmlElement, archive: Archive, flag: Flag): Promise<void> {
  checkAttributes(root, flag);
  const lists = childrenOf(childOf(root, 'UserLists'), 'List');
  const version = textOf(childOf(root, 'Details', 'ProductVersion'))?.trim();
  if (version !== '3' && version !== '4')
    flag(
      'saved-details',
      version === undefined ? 'There is no ProductVersion.' : `The ProductVersion is "${version}".`,
      childOf(root, 'Details') ?? root,
    );
  if (root.name === 'ListTemplate' && lists.length !== 1)
    flag('saved-details', `The template holds ${counted(lists.length, 'list')}.`, root);
  const feature = childOf(root, 'Details', 'FeatureId');
  if (feature && !parseGuid(textOf(feature)))
    flag('id-form', `The FeatureId "${textOf(feature).slice(0, 60)}" is not a GUID.`, feature);

  for (const schema of lists) {
    const name = attributeOf(schema, 'Name');
    if (name !== undefined && !parseGuid(name))
      flag('id-form', `Name="${name.slice(0, 60)}" on <List> is not a GUID.`, schema);
    const checker = new ListChecker(schema, [], flag);
    checker.checkDefinition();
    await checker.checkRows(schema);
  }
  for (const [schema, url] of repeatedBy(lists, (each) => attributeOf(each, 'Url')?.toLowerCase()))
    flag('unique-definition', `Two lists have the address ${url}.`, schema);

  for (const { path, entry } of fileEntries(childOf(root, 'Files'), '')) {
    if (attributeOf(entry, 'Name')?.includes('/'))
      flag('file-name', `The file ${path} is listed by its whole path.`, entry);
    if (!archive.find(attributeOf(entry, 'Src') ?? '') && !isSuppliedByServer(path, entry))
      flag('member-missing', `The bytes of ${path} are not in the package.`, entry);
  }
  const ids = new Set(lists.map((schema) => parseGuid(attributeOf(schema, 'Name'))));
  for (const part of root.name === 'ListTemplate' ? childrenOf(childOf(root, 'WebParts')) : []) {
    const id = parseGuid(attributeOf(part, 'List'));
    if (id && !ids.has(id))
      flag('web-part-list', `The web part on ${attributeOf(part, 'Url')} shows another list, ${id}.`, part);
  }
}
