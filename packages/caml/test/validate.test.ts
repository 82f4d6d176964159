import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { caml } from '@listport/caml';
import { sampleSite } from '@listport/core/conformance';
import { corpus, corpusTest } from '#test/outside';
import { cabinetInput, casePath } from '#test/packages';
import { codesOf, convertInMemory, errorsOf, findings, partsOf, save, textInput } from '#test/sites';

const SOURCES = {
  stp: await partsOf((await convertInMemory(casePath('tables/parts.csv'), 'a.stp')).input),
  wsp: await partsOf((await save(sampleSite(), 'a.wsp')).input),
};
const UNKNOWN = '99999999-9999-4999-8999-999999999999';
const ELEMENTS = 'Listport/Elements.xml';

const broken = (ending, name, pattern, replacement) => () => {
  const parts = SOURCES[ending];
  const text = parts[name].replace(pattern, replacement);
  if (text === parts[name]) throw new Error(`${name} has no ${pattern}`);
  return cabinetInput(`a.${ending}`, { ...parts, [name]: text });
};
const saved = (pattern, replacement) => broken('stp', 'manifest.xml', pattern, replacement);
const field = (xml) => saved('</Fields>', `${xml}$&`);
const declared = (xml) => broken('wsp', ELEMENTS, '</Elements>', `${xml}$&`);
const VIEW = /<View [^]*?<\/View>/;

const BREAKS = {
  'member-missing': broken('wsp', 'Listport/Feature.xml', '</ElementManifests>', '<ElementFile Location="a.txt" />$&'),
  'attribute-required': field('<Field Name="Untyped" />'),
  'attribute-value': field('<Field Name="A" Type="Text" Required="perhaps" />'),
  'id-form': broken('wsp', 'manifest.xml', /SolutionId="[^"]*"/, 'SolutionId="nope"'),
  structure: field('<View />'),
  'element-unknown': field('<Field Name="A" Type="Choice"><Choices /></Field>'),
  'saved-details': saved('<ProductVersion>4', '<ProductVersion>9'),
  'unique-field': field('<Field Name="Qty" Type="Text" />'),
  'unique-definition': saved(VIEW, '$&$&'),
  'unique-row': saved('<Field Name="ID">2<', '<Field Name="ID">1<'),
  'field-type': field('<Field Name="A" Type="ColourPicker" />'),
  'field-settings': field('<Field Name="A" Type="Text" EnforceUniqueValues="TRUE" />'),
  formula: field('<Field Name="A" Type="Calculated"><Formula>=1+</Formula></Field>'),
  'formula-meaning': field('<Field Name="A" Type="Calculated"><Formula>=A+1</Formula></Field>'),
  'field-reference': saved('</ViewFields>', '<FieldRef Name="Qtty" />$&'),
  'field-elsewhere': declared(
    `<ContentType ID="0x0199" Name="T"><FieldRefs><FieldRef ID="{${UNKNOWN}}" Name="X" /></FieldRefs></ContentType>`,
  ),
  'content-type-reference': saved(/(<Field Name="ContentTypeId">)\w+/, '$10x0107'),
  'content-type-elsewhere': declared(
    `<ContentTypeBinding ContentTypeId="0x0100${'9'.repeat(32)}" ListUrl="Lists/Projects" />`,
  ),
  'view-query': saved('<Query>', '$&<Where><And><IsNull><FieldRef Name="Qty" /></IsNull><Odd /></And></Where>'),
  'view-settings': saved(/(<View [^>]* Type=")HTML([^]*?)<\/View>/, '$1HTML$2</View><View Type="CALENDAR" />'),
  'web-part-list': saved(/(<WebPart [^>]*\bList=")[^"]*/, `$1{${UNKNOWN}}`),
  'file-name': saved('<File Name="', '$&sub/'),
};

test.each(Object.keys(SOURCES))('an unbroken .%s has no findings', async (ending) => {
  const found = await findings(await cabinetInput(`a.${ending}`, SOURCES[ending]));
  expect(codesOf(found).filter((code) => code.startsWith('caml/'))).toEqual([]);
});

test.each(Object.entries(caml.rules))('a template that breaks %s is flagged', async (name, { warning }) => {
  const found = (await findings(await BREAKS[name]())).find(({ code }) => code === `caml/${name}`);
  expect(found).toMatchObject({
    severity: warning ? 'warning' : 'error',
    place: { part: expect.any(String), line: expect.any(Number) },
  });
});

const mendable = Object.entries(caml.rules).filter(([, { remedy }]) => remedy.includes('.wsp'));
test.each(mendable)('the conversion that %s advises mends it', async (name) => {
  const between = await convertInMemory(await BREAKS[name](), 'a.wsp');
  for (const { input } of [between, await convertInMemory(between.input, 'b.stp')])
    expect(codesOf(await findings(input))).not.toContain(`caml/${name}`);
});

test('a lone schema is checked too', async () => {
  const fields = '<Field Name="A" Type="Text" /><Field Name="A" Type="Text" />';
  const schema = textInput('Schema.xml', `<List Title="L"><MetaData><Fields>${fields}</Fields></MetaData></List>`);
  expect(codesOf(await findings(schema))).toContain('caml/unique-field');
});

corpusTest('real templates have no errors', async () => {
  for (const name of readdirSync(corpus('caml'))) expect(errorsOf(await findings(corpus(`caml/${name}`)))).toEqual([]);
});
