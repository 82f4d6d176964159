import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { allLists } from '@listport/core';
import { sampleSite } from '@listport/core/conformance';
import { parseQuery, readContentType, readList } from '@listport/caml';
import { childrenOf, parseXml } from '@listport/xml';
import {
  checkPackage,
  corpus,
  corpusTest,
  DEPARTMENTS,
  INVENTORY,
  PHOTOS,
  runProgram,
  samePackage,
  TEMPLATES,
  temporary,
} from '#test/outside';
import { all, convertFile, convertInMemory, differences, open, partsOf, save } from '#test/sites';

corpusTest('Contoso.wsp reads whole, with no raw resource key', async () => {
  const { site, lists } = await open(TEMPLATES[0]);
  expect([lists.length, site.web.fields.length, site.web.contentTypes.length]).toEqual([21, 608, 81]);
  expect(await all(lists.find(({ title }) => title === 'Composed Looks').items)).toHaveLength(18);
  const titles = [...lists, ...site.web.fields, ...lists.flatMap((list) => [...list.fields, ...list.views])].map(
    ({ title }) => title,
  );
  expect(
    [...titles, ...site.web.contentTypes.map(({ name }) => name)].filter((title) => title.includes('$Resources')),
  ).toEqual([]);
});

for (const source of TEMPLATES) {
  corpusTest(`${basename(source)} comes back the same, and converts to packages that pass check-package`, async () => {
    const path = temporary();
    for (const name of [basename(source), 'out.cmp', 'out.accdt']) await convertFile(source, path(name));
    samePackage(source, path(basename(source)));
    checkPackage(path('out.cmp'), path('out.accdt'));
  });
}

corpusTest('Departments keeps its fields, view, items and lookups through a site template', async () => {
  const { input } = await convertInMemory((await convertInMemory(DEPARTMENTS, 'a.wsp')).input, 'a.cmp');
  const found = await differences((await open(DEPARTMENTS)).site, (await open(input)).site);
  expect(found.filter(({ aspect }) => /^(lists|field.*|views|items|values)$/.test(aspect))).toEqual([]);
});

corpusTest('list schemas made from other formats are valid CAML', async () => {
  const path = temporary();
  for (const source of [DEPARTMENTS, PHOTOS, INVENTORY, 'examples/harbour.accdt']) {
    const schemas = Object.entries(await partsOf((await convertInMemory(source, 'a.wsp')).input)).filter(([name]) =>
      /schema\.xml$/i.test(name),
    );
    expect(schemas).not.toEqual([]);
    for (const [, text] of schemas) {
      writeFileSync(
        path('schema.xml'),
        text
          .replace(/(<List [^>]*?) ?xmlns="[^"]*"/, '$1')
          .replace(
            '<List',
            `<List xmlns="${/targetNamespace="([^"]*)"/.exec(readFileSync(corpus('../xsd/caml-roots.xsd'), 'utf8'))[1]}"`,
          ),
      );
      const { stderr } = runProgram('xmllint', [
        '--noout',
        '--schema',
        corpus('../xsd/caml-roots.xsd'),
        path('schema.xml'),
      ]);
      expect(stderr).toMatch(/validates|fails to validate/);
      // Real files break the schema in these ways, and what they hold is carried over.
      expect(
        stderr
          .split('\n')
          .filter(
            (line) =>
              /error/.test(line) &&
              !/element ViewData.*Missing child|element List: .*attribute '\w+' is not allowed|attribute 'CalloutMenu'|element Validation.*Character content/.test(
                line,
              ),
          ),
      ).toEqual([]);
    }
  }
});

corpusTest("the specification's examples parse", () => {
  const text = readFileSync(corpus('../specs/MS-WSSCAML.txt'), 'utf8');
  const example = (name) =>
    new RegExp(`^<${name}[ >][^]*?^</${name}>`, 'm').exec(text.slice(text.lastIndexOf('\nStructure Examples')))[0];
  expect(parseQuery(example('View')).where).toBeDefined();
  expect(readList(parseXml(example('List'))).fields.map(({ name }) => name)).toContain('Title');
  expect(readContentType(childrenOf(parseXml(example('ContentTypes')))[0]).fields).not.toEqual([]);
});

test.each(['a.stp', 'Schema.xml'])('one list is written as %s and read back', async (name) => {
  const site = sampleSite();
  site.web = { ...site.web, webs: [], lists: site.web.lists.slice(0, 1) };
  const [list] = allLists((await open((await save(site, name)).input)).site);
  expect(list.fields.map(({ title }) => title)).toEqual(expect.arrayContaining(['Title', 'Code', 'Part of']));
  expect(list.items.count).toBe(name === 'a.stp' ? 6 : 0);
});
