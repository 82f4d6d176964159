import { expect, test } from 'vitest';
import { sampleSite } from '@listport/core/conformance';
import { codesOf, findings, folderInput, listOf, partsOf, save, siteOf } from '#test/sites';

const parts = await partsOf((await save(sampleSite(), 'a.accdt')).input);
const DATA = 'template/database/objects/sampleData/tableDepartments.xml';
const METADATA = 'template/database/objects/properties/tableNotices_Metadata.xml';

test.each([
  ['accdt/access-version', 'template/template.xml', /(<RequiredAccessVersion>)\d+/, '$1x'],
  ['accdt/object-metadata', METADATA, '>Table<', '>Chair<'],
  ['accdt/object-name', METADATA, '>Notices<', '>Projects<'],
  ['accdt/single-part', 'template/_rels/template.xml.rels', /<Relationship [^>]*navpane[^>]*>/, '$&$&'],
  ['accdt/data-column', DATA, '<Code>', '<Stray>1</Stray>$&'],
  ['accdt/data-required', DATA, /<Title>.*?<\/Title>/, ''],
  ['accdt/data-type', DATA, '<Code>', '$&far too long'],
  ['accdt/data-key', DATA, '<ID>4<', '<ID>3<'],
  ['accdt/relationship', 'template/database/relationships.xml', '<szColumn>', '$&x'],
  ['lookup-item-missing', DATA, '<Part_x0020_of>', '$&9'],
  ['opc/target', 'template/_rels/template.xml.rels', /(Target="[^"]*)navpane.xml/, '$1gone.xml'],
])('%s is found', async (code, name, pattern, replacement) => {
  expect(codesOf(await findings(folderInput(parts)))).not.toContain(code);
  expect(
    codesOf(await findings(folderInput({ ...parts, [name]: parts[name].replace(pattern, replacement) }))),
  ).toContain(code);
});

test('more than 255 columns are refused', async () => {
  const fields = Array.from({ length: 300 }, (_, index) => ({ name: `F${index}`, type: 'text' }));
  await expect(save(siteOf(listOf('Wide', fields, [])), 'a.accdt')).rejects.toThrow('255');
});
