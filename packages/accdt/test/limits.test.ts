import { expect, test } from 'vitest';
import { textValue } from '@listport/core/adapter-kit';
import { descendantsOf, parseXml } from '@listport/xml';
import { casePath } from '#test/packages';
import { all, codesOf, convertInMemory, findings, listOf, open, partsOf, save, siteOf } from '#test/sites';

const columns = (count, more) => Array.from({ length: count }, (_, index) => ({ name: `F${index}`, ...more }));
const filled = (fields, text) => Object.fromEntries(fields.map(({ name }) => [name, textValue(text(name))]));

async function written(list) {
  const { input, diagnostics } = await save(siteOf(list), 'a.accdt');
  expect(codesOf(await findings(input))).toEqual([]);
  const parts = await partsOf(input);
  return { input, diagnostics, parts, schema: parts['template/database/objects/tableT.xsd'] };
}

test('more than 255 columns split into tables that are joined one to one', async () => {
  const fields = columns(300, { type: 'text' });
  const { input, diagnostics, parts } = await written(listOf('T', fields, [filled(fields, (name) => name)]));
  expect(codesOf(diagnostics)).toContain('list-split');
  const { lists } = await open(input);
  const rows = await Promise.all(lists.map(async ({ items }) => (await all(items))[0]));
  expect(rows.map(({ id }) => id)).toEqual([1, 1]);
  expect(rows.flatMap(({ values }) => Object.values(values).map(({ value }) => value))).toEqual(
    expect.arrayContaining(fields.map(({ name }) => name)),
  );
  // The lowest bit of a relationship's flags says that it is one to one.
  expect(Number(/<grbit>(\d+)/.exec(parts['template/database/relationships.xml'])[1]) & 1).toBe(1);
});

test('a table keeps within 32 indexes, and says what that cost', async () => {
  const { schema, diagnostics } = await written(listOf('T', columns(40, { type: 'text', indexed: true }), []));
  expect(schema.match(/<od:index /g)).toHaveLength(32);
  expect(diagnostics.map(({ message }) => message).join()).toMatch(/32 indexes/);
});

test('relationships count towards the indexes of the table that they point at', async () => {
  const { input, diagnostics } = await convertInMemory(casePath('access/many-lists.json'), 'a.accdt');
  const flags = [...(await partsOf(input))['template/database/relationships.xml'].matchAll(/<grbit>(\d+)/g)];
  expect(flags).toHaveLength(34);
  expect(flags.filter(([, bits]) => !(bits & 2)).length).toBeLessThan(32);
  expect(diagnostics.map(({ message }) => message).join()).toMatch(/32 indexes/);
});

test.each([
  ['x', 10, false],
  ['ж', 10, true],
  ['x', 20, true],
])('a row of %s in %i full columns needs a memo: %s', async (letter, count, needsMemo) => {
  const fields = columns(count, { type: 'text' });
  const { schema } = await written(listOf('T', fields, [filled(fields, () => letter.repeat(255))]));
  expect(schema).toContain('name="UnicodeCompression" type="1" value="1"');
  expect(schema.includes('od:jetType="memo"')).toBe(needsMemo);
});

test('a long description is cut to 255 characters, and that is told', async () => {
  const { schema, diagnostics } = await written(
    listOf('T', [{ name: 'A', type: 'text', description: 'd'.repeat(300) }], []),
  );
  expect(/name="Description"[^>]* value="([^"]*)/.exec(schema)[1]).toHaveLength(255);
  expect(diagnostics.map(({ message }) => message).join()).toMatch(/description/i);
});

test('a unique column that becomes a memo says what it loses', async () => {
  const fields = columns(10, { type: 'text', unique: true });
  const { schema, diagnostics } = await written(listOf('T', fields, [filled(fields, () => 'ж'.repeat(255))]));
  const told = diagnostics.filter(({ message }) => message.includes('need not be unique'));
  expect(told).toHaveLength(schema.match(/od:jetType="memo"/g).length);
});

test('a column whose decimals need more than 28 digits becomes text', async () => {
  const rows = [`${'9'.repeat(20)}`, `0.${'1'.repeat(20)}`].map((value) => ({ D: { type: 'decimal', value } }));
  const { schema } = await written(listOf('T', [{ name: 'D', type: 'decimal' }], rows));
  expect(schema).toMatch(/name="D" [^>]*od:jetType="text"/);
});

test.each([
  ['Title', 'Title'],
  ['Name', 'SharePointTitle'],
])("a web table with the column %s calls its list's own Title %s", async (name, shown) => {
  const site = siteOf(listOf('T', [{ name, type: 'text' }], []));
  const parts = await partsOf((await save(site, 'a.accdt', { options: { access: 'web' } })).input);
  const definition = parseXml(Object.values(parts).find((text) => text.includes('AddList')));
  const fieldsIn = (section) =>
    descendantsOf(definition, section).flatMap((each) =>
      descendantsOf(each, 'Field').map(({ attributes }) => attributes),
    );
  expect(fieldsIn('updateFields')).toContainEqual(expect.objectContaining({ Name: 'Title', DisplayName: shown }));
  expect(fieldsIn('newFields').map(({ DisplayName }) => DisplayName)).not.toContain('Title');
});
