import { expect, test } from 'vitest';
import { contentOf, mapItems, mapLists, textValue } from '@listport/core/adapter-kit';
import { listXml } from '#test/packages';
import { all, differences, errorsOf, findings, listOf, open, partsOf, save, siteOf, textInput } from '#test/sites';

const COUNT = 600;
const rows = Array.from({ length: COUNT }, (_, index) => ({
  id: 2 * index + 1,
  values: { Title: textValue(`<Row> ${index}`) },
  attachments: index % 250 === 0 ? [{ name: 'a.txt', content: contentOf(`file ${index}`) }] : undefined,
}));
const site = siteOf(listOf('Long', [{ name: 'Title', type: 'text' }], rows));
const rowsOf = async (input) =>
  Object.values(await partsOf(input))
    .join()
    .match(/<Row>[^]*<\/Row>/)[0];

test.each(['a.stp', 'a.wsp'])('the rows of %s stream both ways, and come back the same', async (name) => {
  const { input } = await save(site, name);
  // The limit is below the number of elements that the rows have.
  const { site: back } = await open(input, { limits: { elements: name === 'a.stp' ? 18_000 : 5000 } });
  const kinds = ['items', 'attachments'];
  expect(
    (await differences(site, back)).filter(({ aspect, field }) => kinds.includes(aspect) || field === 'Title'),
  ).toEqual([]);
  expect(errorsOf(await findings(input))).toEqual([]);
  expect(await rowsOf((await save(back, name)).input)).toBe(await rowsOf(input));

  const retitle = (item) => ({ ...item, values: { ...item.values, Title: textValue(`New ${item.id}`) } });
  const edited = await save(
    mapLists(back, (list) => ({ ...list, items: mapItems(list.items, retitle) })),
    name,
  );
  expect(await rowsOf(edited.input)).toContain(`<Field Name="Title">New ${2 * COUNT - 1}</Field>`);
});

test('far down a list, rows keep their order, get IDs and users, and are checked', async () => {
  const given = Array.from({ length: COUNT }, (_, index) => ({ ID: index + 1, Title: index }));
  Object.assign(given, {
    400: { Title: 'none' },
    401: { ID: 300, Title: 'again' },
    402: { ID: 403, Title: 402, Who: '-1;#a\\b' },
  });
  const fields = '<Field Name="Title" Type="Text"/><Field Name="Who" Type="User"/>';
  const input = textInput('Schema.xml', listXml({ fields, rows: given }).replaceAll('<Row>', '\n<Row>'));
  const { site: read } = await open(input);
  const items = (await all(read.web.lists[0].items)).slice(399, 404);
  expect(items.map(({ id }) => id)).toEqual([400, COUNT + 1, COUNT + 2, 403, 404]);
  expect(items[3].values.Who.value[0].id).toBe(read.users[0].id);
  expect((await findings(input)).find(({ code }) => code === 'caml/unique-row').place.line).toBe(403);
});
