import { expect, test } from 'vitest';
import { keepLists } from '@listport/core';
import { all, convertInMemory, differences, folderInput, open } from '#test/sites';
import { edited, sampleParts } from './full-package.js';

const parts = await sampleParts();
const clean = await open(folderInput(parts));
const departments = clean.lists.find(({ title }) => title === 'Departments').id;
const withValue = (name, text) =>
  folderInput(
    edited(
      parts,
      'Manifest.xml',
      new RegExp(`<Field Name="${name}"( Value="[^"]*")?(?= FieldId)`, 'g'),
      `<Field Name="${name}"  Value="${text}"`,
    ),
  );
const valuesOf = async (input) =>
  (await all((await open(input)).lists.find(({ title }) => title === 'Projects').items))[0].values;

const moment = { type: 'date', zone: 'utc', value: '2020-04-28T23:00:00' };
const [planner, surveyor] = [{ id: 1 }, { id: 2 }];

test.each([
  ['Reviewed', ['04/28/2020 23:00:00', '2020-04-28T23:00:00', '2020-04-28T23:00:00Z'], moment],
  ['Owner', ['2;UserInfo', '2;#;UserInfo', '2'], { type: 'person', value: [surveyor] }],
  ['Team', ['1;# ;#2;# ;UserInfo', '1;#;#2;#;UserInfo'], { type: 'person', value: [planner, surveyor] }],
  ['Department', [`4;${departments}`, `4;#;${departments}`, '4;#Engineering'], { type: 'lookup', value: [{ id: 4 }] }],
  [
    'Partners',
    [`5;# ;#4;# ;${departments}`, `5;#;#4;#;${departments}`],
    { type: 'lookup', value: [{ id: 5 }, { id: 4 }] },
  ],
  ['Risks', [';#Supply;#Weather;#'], { type: 'choices', value: ['Supply', 'Weather'] }],
])('each form of %s reads as its typed value', async (name, forms, expected) => {
  for (const form of forms) expect((await valuesOf(withValue(name, form)))[name], form).toMatchObject(expected);
});

test('people show by name, and lookups by text', async () => {
  const { output } = await convertInMemory(withValue('Owner', '2;#;UserInfo'), 'a.csv', {
    transforms: [keepLists(['Projects'])],
  });
  expect(new TextDecoder().decode([...output.files.values()][0])).toMatch(
    /^1,.*Sample Surveyor.*Sample Planner; ?Sample Surveyor/m,
  );
});

test('terms read by label, and links with their text', async () => {
  const [note, terms] = ['11111111-1111-4111-8111-111111111111', '22222222-2222-4222-8222-222222222222'];
  const definition = `<Field ID="{${note}}" Type="Note" Name="Labels" Hidden="TRUE" /><Field Type="TaxonomyFieldType" Name="Topics" List="{${terms}}"><Customization><ArrayOfProperty><Property><Name>TextField</Name><Value>{${note}}</Value></Property></ArrayOfProperty></Customization></Field>`;
  const defined = edited(parts, 'Manifest.xml', /<Field [^>]*Type="Text" Name="Topics"[^>]*>/, definition);
  const stored = edited(
    defined,
    'Manifest.xml',
    /Name="Topics" Value="Safety"/g,
    `Name="Labels" Value="Safety|${terms}" /><Field Name="Topics" Value="9;${terms}"`,
  );
  expect(await valuesOf(folderInput(stored))).toMatchObject({
    Topics: { type: 'terms', value: [{ id: 9, label: 'Safety' }] },
    Plan: { value: 'https://example.org/plans?id=1&part=2', text: 'Plan, part 2' },
  });
});

const eachXml = (change) =>
  Object.fromEntries(
    Object.entries(parts).map(([name, data]) => [name, typeof data === 'string' ? change(data) : data]),
  );

test.each(
  Object.entries({
    'UTF-16': eachXml((text) => Buffer.from(`\uFEFF${text}`, 'utf16le')),
    'UTF-16 with no mark': eachXml((text) => Buffer.from(text, 'utf16le')),
    'UTF-8 with no mark': eachXml((text) => text),
    'other line ends': eachXml((text) => text.replace(/\r?\n/g, '\r')),
    'names in lower case': Object.fromEntries(Object.entries(parts).map(([name, data]) => [name.toLowerCase(), data])),
  }),
)('a package saved again with %s reads the same', async (_, saved) => {
  expect(await differences(clean.site, (await open(folderInput(saved))).site)).toEqual([]);
});

test.each([
  ['Notes', 'a&#xB;b', 'a\vb'],
  ['Reviewed', '01/02/60354 00:00:00', '60354-01-02T00:00:00'],
])('%s holding %s is kept', async (name, text, expected) => {
  for (const output of ['out.cmp', 'out.json'])
    expect((await valuesOf((await convertInMemory(withValue(name, text), output)).input))[name].value).toBe(expected);
});
