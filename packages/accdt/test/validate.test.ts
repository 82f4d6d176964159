import { expect, test } from 'vitest';
import { accdt } from '@listport/accdt';
import { sampleSite } from '@listport/core/conformance';
import { PACKAGE_RULES } from '@listport/archive';
import { codesOf, convertInMemory, errorsOf, findings, folderInput, partsOf, save } from '#test/sites';
import { zipInput } from '#test/packages';
import { REL } from '../src/format/relationships.js';

const parts = await partsOf((await save(sampleSite(), 'a.accdt')).input);
const SCHEMA = 'template/database/objects/tableDepartments.xsd';
const DATA = 'template/database/objects/sampleData/tableDepartments.xml';
const METADATA = 'template/database/objects/properties/tableNotices_Metadata.xml';
const LINKS = 'template/_rels/template.xml.rels';

function changed(name, pattern, replacement, from = parts) {
  const text = from[name].replace(pattern, replacement);
  if (text === from[name]) throw new Error(`${name} has no ${pattern}`);
  return { ...from, [name]: text };
}
const link = (type, target) => `<Relationship Id="added" Type="${type}" Target="${target}" />`;
const withPart = (type, text) => ({
  ...changed(LINKS, '</Relationships>', `${link(type, 'added.xml')}$&`),
  'template/added.xml': text,
});
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const textColumn = (index) =>
  `<xsd:element name="C${index}" minOccurs="0" od:jetType="text" od:sqlSType="nvarchar" type="xsd:string" />`;
const withColumns = (count) => changed(SCHEMA, '<xsd:element name="Title"', `${many(count, textColumn)}$&`);
const index = (number) =>
  `<od:index index-name="I${number}" index-key="Title " primary="no" unique="no" clustered="no" order="asc" />`;

const BREAKS = {
  'start-part': () => changed('_rels/.rels', /<Relationship [^>]*template\/start[^>]*>/, '$&$&'),
  'access-version': () => changed('template/template.xml', /(<RequiredAccessVersion>)\d+/, '$1x'),
  'single-part': () => changed(LINKS, /<Relationship [^>]*navpane[^>]*>/, '$&$&'),
  'part-source': () => withPart(REL.data, '<dataroot />'),
  'object-metadata': () => changed(METADATA, '>Table<', '>Chair<'),
  'object-properties': () => withPart(REL.form, '<View />'),
  'object-name': () => changed(METADATA, '>Notices<', '>Projects<'),
  'resource-name': () => withPart(REL.theme, 'PK'),
  theme: () => withPart(REL.theme, 'not a zip'),
  'list-definition': () => withPart(REL.listDefinition, '<Envelope />'),
  'column-count': () => withColumns(255),
  'index-count': () => changed(SCHEMA, '<od:index ', `${many(32, index)}$&`),
  'record-size': () =>
    changed(DATA, '<Code>', `${many(20, (at) => `<C${at}>${'ж'.repeat(250)}</C${at}>`)}$&`, withColumns(20)),
  'column-settings': () => changed(SCHEMA, 'Who reports', 'x'.repeat(256)),
  'data-column': () => changed(DATA, '<Code>', '<Stray>1</Stray>$&'),
  'data-required': () => changed(DATA, /<Title>.*?<\/Title>/, ''),
  'data-type': () => changed(DATA, '<Code>', '$&far too long'),
  'data-key': () => changed(DATA, '<ID>4<', '<ID>3<'),
  relationship: () => changed('template/database/relationships.xml', '<szColumn>', '$&x'),
};
const PACKAGE_BREAKS = {
  'content-type': () => ({ ...parts, 'template/a.unknown': 'x' }),
  target: () => changed(LINKS, /(Target="[^"]*)navpane.xml/, '$1gone.xml'),
  'unique-name': () => ({ ...parts, 'template/database/NAVPANE.xml': '<a />' }),
  'part-name': () => ({ ...parts, 'template./a.xml': '<a />' }),
};
const codesIn = async (files) => codesOf(await findings(await zipInput('a.accdt', files)));

test('the unbroken template has no findings', async () => {
  expect((await codesIn(parts)).filter((code) => code.includes('/'))).toEqual([]);
});

test.each(Object.keys(accdt.rules))('a template that breaks %s is flagged', async (name) => {
  expect(await codesIn(BREAKS[name]())).toContain(`accdt/${name}`);
});

test.each(Object.keys(PACKAGE_RULES))('a package that breaks %s is flagged', async (name) => {
  expect(await codesIn(PACKAGE_BREAKS[name]())).toContain(`opc/${name}`);
});

const mendable = Object.entries(accdt.rules).filter(([, { remedy }]) => remedy.includes('Convert'));
test.each(mendable)('the conversion that %s advises mends it', async (name, { remedy }) => {
  const broken = await zipInput('a.accdt', BREAKS[name]());
  const between = remedy.includes('.wsp') ? (await convertInMemory(broken, 'a.wsp')).input : broken;
  const found = await findings((await convertInMemory(between, 'b.accdt')).input);
  expect(codesOf(found)).not.toContain(`accdt/${name}`);
  expect(errorsOf(found)).toEqual([]);
});

test('a lookup to an absent row is found', async () => {
  expect(codesOf(await findings(folderInput(changed(DATA, '<Part_x0020_of>', '$&9'))))).toContain(
    'lookup-item-missing',
  );
});
