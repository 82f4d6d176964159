import { expect, test } from 'vitest';
import { createContext, mapUsers, textValue } from '@listport/core/adapter-kit';
import { readUserMap, userMapText } from '@listport/tables';
import { repositoryPath } from '../../../tools/src/repository.js';
import { all, codesOf, listOf, open, save, siteOf, textInput } from '#test/sites';

const sample = (name) => repositoryPath(`tools/test/cases/tables/${name}`);
const typesOf = ({ fields }) => Object.fromEntries(fields.map(({ title, type }) => [title, type]));
const schema = (...fields) =>
  `ListSchema=${JSON.stringify({ schemaXmlList: fields.map((field) => `<Field ${field} />`) })}`;

async function read(given, settings) {
  const opened = await open(given.includes('\n') ? textInput('query (2).csv', given) : given, settings);
  return { ...opened, list: opened.lists[0], items: await all(opened.lists[0].items) };
}

test('a schema gives the columns their names and types', async () => {
  const { list, items } = await read(sample('export-to-csv-listschema.csv'));
  expect(typesOf(list)).toEqual({
    Title: 'text',
    Tags: 'choices',
    'Due date': 'date',
    Cost: 'currency',
    Done: 'boolean',
  });
  expect(items[0].values).toMatchObject({
    Tags: { value: ['Red', 'Blue'] },
    Due: { value: '2024-07-06T22:00:00' },
    Cost: { value: '1250.5' },
    Done: { value: true },
  });
});

test('the header can follow a long schema on its line, and can hold internal names', async () => {
  const fields = [
    `Name="Code" DisplayName="A } code" Type="Text" Description="${'x'.repeat(90_000)}"`,
    'Name="Crew" Type="UserMulti" Mult="TRUE"',
    'Name="Created" DisplayName="Erstellt" Type="DateTime"',
    'Name="Unshown" Type="Note"',
  ];
  const { site, list, items, diagnostics } = await read(
    `${schema(...fields)}"Code","Crew","Erstellt"\n"12","ana@example.com;ben@example.com","2024-07-06T22:00:00Z"\n`,
  );
  expect([typesOf(list), diagnostics]).toEqual([
    { 'A } code': 'text', Crew: 'people', Erstellt: 'dateTime', Unshown: 'longText' },
    [],
  ]);
  expect([items[0].values.Code, items[0].created.value, site.users[1].email]).toEqual([
    textValue('12'),
    '2024-07-06T22:00:00',
    'ben@example.com',
  ]);
});

test('a cell that does not fit its field is kept and told of, at its line', async () => {
  const { items, diagnostics } = await read(`${schema('Name="Count" Type="Number"')}\n"Count"\n"3"\n"many"\n`);
  expect([items[1].values.Count, diagnostics[0].code, diagnostics[0].place.line]).toEqual([
    textValue('many'),
    'value-unparsed',
    4,
  ]);
});

test.each([
  ['ListSchema={"schemaXmlList":["<Field\n', 'never ends'],
  ['ListSchema={schemaXmlList}\nA\n', 'not JSON'],
  ['ListSchema={}\nA\n', 'no schemaXmlList'],
  ['ListSchema={"schemaXmlList":["<Field"]}\nA\n', 'Field 1 of the ListSchema'],
])('%j is refused', (text, words) => expect(read(text)).rejects.toThrow(words));

test('"Export to Excel" gives choices, people and folders', async () => {
  const { site, list, items } = await read(sample('export-to-excel-item-type-path.xlsx'));
  expect([typesOf(list).Tags, typesOf(list).Team, typesOf(list).Path, list.folders]).toEqual([
    'choices',
    'people',
    undefined,
    [{ path: '2024' }],
  ]);
  expect(items.map(({ id, isFolder, name, folder }) => [id, isFolder, name, folder])).toEqual([
    [4, true, '2024', undefined],
    [9, undefined, undefined, '2024'],
  ]);
  expect(items[1].values.Team.value.map(({ id }) => site.users.find((user) => user.id === id).name)).toEqual([
    'Tester, One',
    'Tester, Two',
  ]);
});

test('an exported library has names, and references that may be people or lookups are told of', async () => {
  const text =
    'Name,Ships,Years,Item Type,Path\na.txt,Clara;#3;#Dora;#8,2023;#2024,Item,sites/a/Papers/Old\nb.txt,Dora;#8,2024,Item,sites/a/Papers\n';
  const { list, items, diagnostics } = await read(text);
  expect([list.title, list.kind, typesOf(list)]).toEqual([
    'Papers',
    'library',
    { Name: 'text', Ships: 'lookups', Years: 'choices' },
  ]);
  expect([items[0].name, items[0].folder, items[0].values.Ships.value[1], codesOf(diagnostics)]).toEqual([
    'a.txt',
    'Old',
    { id: 8, text: 'Dora' },
    ['value-ambiguous'],
  ]);
  expect(typesOf((await read(text, { options: { columnType: ['Ships=text'] } })).list).Ships).toBe('text');
});

test("columns of a user's own that are headed Item Type and Path stay columns", async () => {
  expect(Object.keys(typesOf((await read('Title,Item Type,Path\nRope,Spare,shelf/3\n')).list))).toEqual([
    'Title',
    'Item Type',
    'Path',
  ]);
});

test('--list-schema writes types, and texts in place of what a new list cannot point at', async () => {
  const fields = [
    { name: 'Berth', type: 'lookup', list: 'berths' },
    { name: 'Tags', type: 'choices', choices: ['a', 'b'] },
    { name: 'Due', type: 'date' },
    { name: 'Share', type: 'number', percent: true },
    { name: 'Twice', type: 'calculated', result: 'number', formula: '=Share*2' },
    { name: 'Note', type: 'text' },
  ];
  const values = {
    Berth: { type: 'lookup', value: [{ id: 1, text: 'North' }] },
    Tags: { type: 'choices', value: ['a', 'b'] },
    Due: { type: 'date', value: '2024-07-07', zone: 'day' },
    Share: { type: 'number', value: 0.25 },
    Note: textValue('=1+1'),
  };
  const { output, input, diagnostics } = await save(siteOf(listOf('A', fields, [values])), 'A.csv', {
    options: { listSchema: true },
  });
  const [first, ...lines] = new TextDecoder().decode(output.files.get('A.csv')).split('\r\n');
  expect(JSON.parse(first.slice('ListSchema='.length)).schemaXmlList.map((xml) => /Type="(\w+)"/.exec(xml)[1])).toEqual(
    ['Text', 'Text', 'MultiChoice', 'DateTime', 'Number', 'Number', 'Text'],
  );
  expect(lines).toEqual([
    '"Title","Berth","Tags","Due","Share","Twice","Note"',
    `"","North","[""a"",""b""]","2024-07-07","25%","0.5","'=1+1"`,
    '',
  ]);
  expect(codesOf(diagnostics)).toEqual(expect.arrayContaining(['field-type-changed', 'values-changed']));
  const { Tags, Due, Share, Note } = values;
  expect((await all((await open(input)).lists[0].items))[0].values).toMatchObject({ Tags, Due, Share, Note });
});

test('the printed map of users can be filled in, in part', async () => {
  const users = [
    { id: 1, name: 'Ana, A', login: 'PORT\\ana' },
    { id: 2, name: '=Ben' },
    { id: 3, name: 'Cy', login: 'cy@example.com' },
  ];
  const text = userMapText(users);
  expect(text).toBe(
    `Old login,New login,Name,Email\r\nPORT\\ana,,"Ana, A",\r\n'=Ben,,'=Ben,\r\ncy@example.com,cy@example.com,Cy,\r\n`,
  );
  const context = createContext();
  const map = await readUserMap(textInput('map.csv', text.replace('Ben,,', 'Ben,ben@example.com,')), context);
  expect((await mapUsers(map)({ ...siteOf(), users }, context)).users.map(({ login }) => login)).toEqual([
    'PORT\\ana',
    'ben@example.com',
    'cy@example.com',
  ]);
});

test('a ListSchema that a spreadsheet has saved again is left out, with a warning', async () => {
  const text =
    '"ListSchema={""schemaXmlList"":[""<Field Name=\\""A\\"" />""","<Field />]}"\r\nTitle,Cost\r\nRope,5\r\n';
  const { lists, diagnostics } = await open(textInput('a.csv', text));
  expect(lists[0].fields.map(({ title }) => title)).toEqual(['Title', 'Cost']);
  expect(diagnostics[0].message).toContain('The ListSchema was changed');
});
