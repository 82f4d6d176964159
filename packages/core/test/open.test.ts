import { expect, test } from 'vitest';
import { convert, createContext, json, memoryOutput, open, validate } from '@listport/core';
import { defineAdapter, optionsIn } from '@listport/core/adapter-kit';
import { deployment } from '@listport/deployment';
import { SAMPLE } from '#test/outside';
import { all, listOf, save, siteOf, textInput } from '#test/sites';

test('a path opens, and its rows have the texts of their lookups and people', async () => {
  const site = await open(SAMPLE, deployment);
  const [row] = await all(site.rows('Projects'));
  expect(row).toMatchObject({ ID: 1, Department: { id: expect.any(Number), text: expect.stringMatching(/[a-z]/) } });
  expect(row.Owner.text).toBe(site.users.find(({ id }) => id === row.Owner.id).name);
  expect(site.lists()).toContain(site.list('projects'));
  expect((await save(site, 'a.json')).carried.lists).toBe(site.lists().length);
  await site[Symbol.asyncDispose]();
});

test('each kind of value is a plain cell, and an empty cell has no entry', async () => {
  const kinds = {
    Price: ['currency', { type: 'decimal', value: '1.50' }, '1.50'],
    Done: ['boolean', { type: 'boolean', value: false }, false],
    When: ['dateTime', { type: 'date', value: '2020-01-02T03:04:05', zone: 'utc' }, '2020-01-02T03:04:05Z'],
    Day: ['date', { type: 'date', value: '2020-01-02', zone: 'day' }, '2020-01-02'],
    Site: ['link', { type: 'link', value: 'http://a.example' }, { url: 'http://a.example', text: 'http://a.example' }],
    Crew: ['people', { type: 'person', value: [{ id: 4, text: 'Ana' }] }, [{ id: 4, text: 'Ana' }]],
    Tag: ['term', { type: 'terms', value: [{ label: 'Red' }] }, { text: 'Red' }],
  };
  const pick = (index) => Object.fromEntries(Object.entries(kinds).map(([name, kind]) => [name, kind[index]]));
  const fields = Object.entries(pick(0)).map(([name, type]) => ({ name, type }));
  const site = await open((await save(siteOf(listOf('L', fields, [pick(1), {}])), 'a.json')).input, json);
  const rows = await all(site.rows('L'));
  expect(rows[0]).toEqual({ ID: 1, ...pick(2) });
  expect(Object.keys(rows[1])).toEqual(['ID']);
});

const schema = {
  type: 'object',
  properties: {
    loud: { type: 'boolean', 'x-use': 'read', description: '' },
    year: { type: 'string', 'x-use': 'read', description: '', enum: ['2007', '2010'] },
    code: { type: 'string', 'x-use': 'read', description: '', pattern: '^[a-z]+$' },
    most: { type: 'integer', 'x-use': 'write', description: '', minimum: 1 },
    names: { type: 'array', 'x-use': 'repair', description: '', items: { type: 'string' } },
  },
};
const plain = { id: 'plain', extensions: ['.txt'], detect: () => true, read: async () => siteOf() };
const withSchema = defineAdapter({ ...plain, optionsSchema: schema });
const readWith = (adapter, options) =>
  convert({ input: textInput('a.txt', 'a'), from: [adapter], output: memoryOutput('a.json'), to: json, options });

test('detect need not be async, and an error in it names the file', async () => {
  expect((await open(textInput('a.txt', 'a'), [plain])).formats).toEqual(['plain']);
  await expect(withSchema.detect()).resolves.toBe(true);
  const [finding] = await validate(textInput('a.txt', 'a'), [{ ...plain, detect: () => false }], createContext());
  expect(finding).toMatchObject({ code: 'format-unknown', place: { file: 'a.txt' } });
});

test("a schema gives an adapter's flags, and its values", () => {
  expect(Object.values(withSchema.options).map(({ type, use }) => `${type} ${use}`)).toEqual([
    'boolean read',
    'string read',
    'string read',
    'size write',
    'list repair',
  ]);
  expect(optionsIn(schema, { options: { year: 2010, other: 1 } })).toEqual({ year: '2010' });
});

test.each([
  [{ loud: 'yes' }, 'a boolean'],
  [{ year: '2013' }, '2007, 2010'],
  [{ code: 'A1' }, 'a text that matches ^[a-z]+$'],
  [{ most: 0 }, 'a size'],
  [{ names: [1] }, 'a list'],
])('the option %j is refused', async (options, takes) => {
  await expect(readWith(withSchema, options)).rejects.toMatchObject({ code: 'usage', remedy: `It takes ${takes}.` });
});

test('options that fit pass, and an adapter with controls and no schema is checked too', async () => {
  await readWith(withSchema, { loud: true, year: 2007, code: 'ab', most: 1.5, names: ['a'] });
  const withControls = { ...plain, options: withSchema.options };
  await expect(readWith(withControls, { year: '1' })).rejects.toThrow('"1" is not a value of the option year.');
  await expect(readWith(withControls, { most: 0 })).rejects.toThrow('option most');
});

test('a field in JSON with a setting of its old type is told which', async () => {
  const { output } = await save(siteOf(listOf('L', [{ name: 'A', type: 'number', maxLength: 5 }], [])), 'a.json');
  await expect(open(output.toInput(), json)).rejects.toThrow(
    '/fields/0 has an unknown type, or a key that its type lacks (maxLength).',
  );
});
