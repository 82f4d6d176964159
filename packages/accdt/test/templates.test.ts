import { basename } from 'node:path';
import { expect } from 'vitest';
import { isLookup, itemsOf, textValue } from '@listport/core/adapter-kit';
import { awkwardList, checkRoundTrip, sampleSite } from '@listport/core/conformance';
import { accdt } from '@listport/accdt';
import {
  checkPackage,
  corpusTest,
  DEPARTMENTS,
  INVENTORY,
  PHOTOS,
  POSITIONS,
  samePackage,
  TASKS,
  temporary,
} from '#test/outside';
import { all, convertFile, differences, errorsOf, findings, open, partsOf, save, siteOf } from '#test/sites';

const ofContent = (found) =>
  found.filter(({ aspect }) => ['lists', 'items', 'values', 'files', 'paths'].includes(aspect));

corpusTest('the real templates read as lists', async () => {
  const { lists } = await open(INVENTORY);
  expect([lists.length, lists.flatMap(({ fields }) => fields.filter(isLookup)).length]).toEqual([6, 4]);
  const tasks = (await open(TASKS)).lists;
  expect(tasks).toHaveLength(1);
  const { choices, labels } = tasks[0].fields.find(({ title }) => title === 'Status');
  expect(labels[choices.indexOf('10')]).toBe('In Progress');
  expect(tasks[0].fields.filter(({ type }) => type === 'calculated')).toHaveLength(1);
});

for (const source of [INVENTORY, TASKS]) {
  corpusTest(`${basename(source)} is valid, comes back the same, and converts to an export`, async () => {
    const path = temporary();
    expect(errorsOf(await findings(source))).toEqual([]);
    for (const name of ['direct.accdt', 'form.json']) await convertFile(source, path(name));
    await convertFile(path('form.json'), path('through.accdt'));
    for (const name of ['direct.accdt', 'through.accdt']) samePackage(source, path(name));
    const { carried } = await convertFile(source, path('out.cmp'));
    expect(carried).toMatchObject(source === INVENTORY ? { lists: 6, items: 7 } : { lists: 1 });
    checkPackage(path('out.cmp'), path('direct.accdt'), path('through.accdt'));
  });
}

corpusTest('a row added to Inventory is written, and its forms and reports are unchanged', async () => {
  const [path, { site, lists }] = [temporary()('out.accdt'), await open(INVENTORY)];
  const list = lists.find(({ items }) => items.count === 0);
  list.items = itemsOf([
    { id: 1, values: { [list.fields.find(({ type }) => type === 'text').name]: textValue('Added row') } },
  ]);
  await save(site, path);
  checkPackage(path);
  const [before, after] = [await partsOf(INVENTORY), await partsOf(path)];
  expect(Object.keys(after).filter((name) => after[name].includes('Added row'))).toEqual([
    expect.stringContaining('sampleData'),
  ]);
  const objects = Object.keys(before).filter((name) => /objects\/(form|report)/.test(name));
  expect(objects.length).toBeGreaterThan(5);
  for (const name of objects) expect(after[name]).toBe(before[name]);
});

corpusTest('two exports become one template with relationships, and come back', async () => {
  const path = temporary();
  await convertFile([DEPARTMENTS, POSITIONS], path('org.accdt'));
  const { lists } = await open(path('org.accdt'));
  expect(lists.slice(0, 2).map(({ items }) => items.count)).toEqual([48, 88]);
  expect(lists[0].fields.map(({ title }) => title)).toEqual(expect.arrayContaining(['Código', 'Title']));
  expect(
    (await partsOf(path('org.accdt')))['template/database/relationships.xml'].split(
      `<szReferencedObject>${lists[0].title}<`,
    ),
  ).toHaveLength(3);
  await convertFile(path('org.accdt'), path('org.cmp'));
  checkPackage(path('org.accdt'), path('org.cmp'));
  expect(
    ofContent(
      await differences((await open([DEPARTMENTS, POSITIONS])).site, (await open(path('org.cmp'))).site),
    ).filter(({ change }) => change !== 'added'),
  ).toEqual([]);
});

corpusTest('a picture keeps its bytes and values through a template', async () => {
  const path = temporary();
  await convertFile(PHOTOS, path('a.accdt'), { options: { allFields: true } });
  await convertFile(path('a.accdt'), path('a.cmp'));
  checkPackage(path('a.accdt'), path('a.cmp'));
  const [before, after] = [await open(PHOTOS), await open(path('a.cmp'))];
  expect((await all(after.lists[0].items))[0].file.name).toBe('Empleado1.jpg');
  expect(ofContent(await differences(before.site, after.site))).toEqual([]);
});

for (const access of ['desktop', 'web']) {
  corpusTest(`awkward values in a ${access} template are kept or reported, and pass check-package`, async () => {
    const path = temporary();
    expect((await checkRoundTrip(accdt, siteOf(awkwardList()), { options: { access } })).uncovered).toEqual([]);
    for (const [name, site] of Object.entries({ awkward: siteOf(awkwardList()), sample: sampleSite() })) {
      await save(site, path(`${name}.accdt`), { options: { access } });
      checkPackage(path(`${name}.accdt`));
      expect(errorsOf(await findings(path(`${name}.accdt`)))).toEqual([]);
    }
  });
}
