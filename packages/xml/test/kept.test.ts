import { describe, expect, test } from 'vitest';
import { createContext, createSite, createWeb, rememberAsRead } from '@listport/core/adapter-kit';
import { childrenOf, descendantsOf, element, parseXml, Residues, writeXml } from '@listport/xml';
import { changeAttributes, Copies, mergeElements, Sources, withAttribute, withText } from '@listport/xml/kept';
import { all, listOf, siteOf } from '#test/sites';

const rules = { identify: ({ attributes }) => attributes.n, whole: new Set(['w']), unordered: new Set(['u']) };
const xml = (text) => writeXml(parseXml(text));

test.each([
  [
    'an unedited element is its source',
    '<s x="1" y="2"><k/>t</s>',
    '<a x="9" z="9"><d/></a>',
    '<a x="9" z="9"><d/></a>',
    '<s x="1" y="2"><k/>t</s>',
  ],
  ['an edit beats a kept attribute', '<a x="kept" y="2"/>', '<a x="1"/>', '<a x="2" z="3"/>', '<a x="2" y="2" z="3"/>'],
  ['an attribute that goes is taken out', '<a x="1" y="2"/>', '<a x="1"/>', '<a/>', '<a y="2"/>'],
  [
    'an attribute keeps its letter case',
    '<a K="0" ID="1" URL="u"/>',
    '<a Id="1" Url="u"/>',
    '<a Id="2"/>',
    '<a K="0" ID="2"/>',
  ],
  [
    'of two spellings the exact one is edited',
    '<a ID="1" Id="1"/>',
    '<a Id="1"/>',
    '<a Id="2"/>',
    '<a ID="1" Id="2"/>',
  ],
  ['a new name wins', '<s/>', '<a/>', '<b/>', '<b/>'],
  ['a text keeps its spelling', '<a>1.50</a>', '<a>1.5</a>', '<a>1.5</a>', '<a>1.50</a>'],
  ['a new text wins', '<a>1.50</a>', '<a>1.5</a>', '<a>2</a>', '<a>2</a>'],
  ['a text replaces kept children', '<a><k/></a>', '<a/>', '<a>2</a>', '<a>2</a>'],
  ['children replace a kept text', '<a>t</a>', '<a/>', '<a><b/></a>', '<a><b/></a>'],
  ['a text can go', '<a><k/></a>', '<a>t</a>', '<a/>', '<a/>'],
  ['a stray text stays among children', '<a>t<b/></a>', '<a><b/></a>', '<a><b x="1"/></a>', '<a>t<b x="1"/></a>'],
  ['an empty source gains only what is new', '<a/>', '<a><d/></a>', '<a><d/><e/></a>', '<a><e/></a>'],
  ['a whole is replaced as one', '<w><k/></w>', '<w><b/></w>', '<w><c/></w>', '<w><c/></w>'],
  [
    'a child is merged with its namesake',
    '<a><b n="1" k="1"/><b n="2" k="2"/></a>',
    '<a><b n="1"/><b n="2"/></a>',
    '<a><b n="2" x="1"/></a>',
    '<a><b n="2" k="2" x="1"/></a>',
  ],
  [
    'children with no identity pair in order',
    '<a><b k="1"/><b k="2"/><b k="3"/></a>',
    '<a><b/><b/><b/></a>',
    '<a><b/><b/><b x="1"/></a>',
    '<a><b k="1"/><b k="2"/><b k="3" x="1"/></a>',
  ],
  [
    'a new child follows its neighbour',
    '<a><k/><b/><l/></a>',
    '<a><b/></a>',
    '<a><c/><b/><d/><e/></a>',
    '<a><c/><k/><b/><d/><e/><l/></a>',
  ],
  ['a new child replaces a kept namesake', '<a><b k="1"/></a>', '<a/>', '<a><b x="1"/></a>', '<a><b x="1"/></a>'],
  [
    'a child that the source lacked comes once it is edited',
    '<a/>',
    '<a><b/></a>',
    '<a><b x="1"/></a>',
    '<a><b x="1"/></a>',
  ],
  ["the source's order stays", '<a><c/><b/></a>', '<a><b/><c/></a>', '<a><b/><c/></a>', '<a><c/><b/></a>'],
  [
    'a new order wins',
    '<a><b/><k/><c/><e/></a>',
    '<a><b/><c/><d/><e/></a>',
    '<a><d/><c/><b/></a>',
    '<a><c/><k/><b/></a>',
  ],
  ['an order that means nothing does not', '<u><b/><c/></u>', '<u><b/><c/></u>', '<u><c/><b/></u>', '<u><b/><c/></u>'],
])('%s', (_, source, before, after, result) => {
  expect(writeXml(mergeElements(...[source, before, after].map((text) => parseXml(text)), rules))).toBe(xml(result));
});

describe('a source with children that are kept elsewhere', () => {
  const sources = new Sources('mine', rules);
  const source = () =>
    parseXml(
      '<a><g k="1"><p n="2" big="1"><q n="x"/><in/>t<q n="y"/></p><k/><p n="1" xmlns="urn:p"/></g><h><p/></h></a>',
    );
  const keep = (root) =>
    sources.keep({}, root, { apart: descendantsOf(root).filter(({ name }) => 'pq'.includes(name)) });
  const restore = (after, root = source()) =>
    writeXml(sources.restore(keep(root), parseXml(after), () => element('a')));

  test('holds only their places', () => {
    expect(writeXml(sources.of(keep(source())))).toBe(
      xml('<a><g k="1"><p n="2"><q n="x"/><q n="y"/></p><k/><p n="1" xmlns="urn:p"/></g><h><p/></h></a>'),
    );
  });

  test('puts them back in its own order', () => {
    expect(restore('<a><g><p n="1" x="1">t</p><p n="2"><q n="y"/><q n="x"/></p></g></a>')).toBe(
      xml('<a><g k="1"><p n="2"><q n="x"/><q n="y"/></p><k/><p n="1" x="1" xmlns="urn:p">t</p></g></a>'),
    );
  });

  test('writes no place that nothing fills', () => {
    expect(restore('<a/>')).toBe(xml('<a><g k="1"><k/></g></a>'));
    expect(restore('<a><w/></a>', parseXml('<a><w><i><p/></i></w><e/></a>'))).toBe(xml('<a><w/><e/></a>'));
  });

  test('is never kept as text', () => {
    const root = source();
    const [whole, partial] = [[], root.children].map((apart) =>
      sources.keep({ x: 1 }, root, { apart, asText: writeXml }),
    );
    const others = [partial, { ...whole, x: 2 }, sources.keep({}, root), {}];
    expect(others.map((node) => sources.uneditedText(node))).toEqual(others.map(() => undefined));
    expect([sources.uneditedText(whole), writeXml(sources.of(whole))]).toEqual([writeXml(root), writeXml(root)]);
  });
});

test('a node has a source for each slot, and one with none is generated', () => {
  const sources = new Sources('mine', rules);
  const node = sources.keep(sources.keep({ x: 1 }, element('s', { k: 1 })), element('t'), { slot: 'other' });
  const write = (given, slot) => writeXml(sources.write(given, ({ x }) => element('a', { x }), slot));
  expect([write({ ...node, x: 2 }), write(node, 'other'), write(node, 'third'), write({ x: 3 })]).toEqual(
    ['<s k="1" x="2"/>', '<t/>', '<a x="1"/>', '<a x="3"/>'].map(xml),
  );
});

test('the released Residues still carry a difference over an edit', () => {
  const residues = new Residues('mine', rules);
  const node = residues.keep({}, parseXml('<a x="01" k="1"><k/><b/></a>'), parseXml('<a x="1"><b/></a>'));
  expect(writeXml(residues.restore(node, parseXml('<a x="1"><b/></a>')))).toBe(xml('<a x="01" k="1"><k/><b/></a>'));
  expect(writeXml(residues.restore(node, parseXml('<a x="2"><b/><c/></a>')))).toBe(
    xml('<a x="2" k="1"><k/><b/><c/></a>'),
  );
});

describe('copies', () => {
  const holding = (text) => ({ extras: [{ data: { list: [parseXml(text)], other: { name: 'n' }, none: null } }] });
  const held = (node) => writeXml(node.extras[0].data.list[0]);
  const copy = (...titles) => `<r>${titles.map((title) => `<c t="${title}"/>`).join('')}</r>`;
  const titles = (anywhere) => ({
    what: 'a title',
    repeats: ({ title }) => title,
    anywhere,
    follow: (was, now) => (kept) =>
      kept.attributes.t !== was.title ? kept : now.title ? withAttribute(kept, 't', now.title) : undefined,
  });
  const list = (was, title = was, text = copy('A', 'B')) => ({
    ...rememberAsRead(listOf(was, [], [], holding(text))),
    title,
  });
  function update(site, table) {
    const context = createContext();
    const copies = new Copies(site, table, context);
    return {
      copies,
      ...copies.updatedSite(),
      told: () => context.diagnostics().map(({ code, place, message }) => `${code} ${place.list} ${message}`),
    };
  }

  test('are updated in what the edited list holds, or anywhere', () => {
    const site = { ...siteOf(list('A', 'X'), list('B')), ...holding(copy('A')) };
    const texts = (updated) => [updated, ...updated.web.lists].map(held);
    const [own, anywhere] = [false, true].map((reach) => update(site, { list: [titles(reach)] }));
    expect(texts(own)).toEqual([copy('A'), copy('X', 'B'), copy('A', 'B')].map(xml));
    expect(texts(anywhere)).toEqual([copy('X'), copy('X', 'B'), copy('X', 'B')].map(xml));
    expect([own.copies.reachesParts, anywhere.copies.reachesParts]).toEqual([false, true]);
    expect(own.web.lists[0].extras[0].data).toMatchObject({ other: { name: 'n' }, none: null });
    const [stale, fresh] = [copy('A'), '<r>t<c t="B"/></r>'].map((text) => parseXml(text));
    expect(writeXml(anywhere.copies.updatedPart(stale))).toBe(xml(copy('X')));
    expect(anywhere.copies.updatedPart(fresh)).toBe(fresh);
  });

  test('of two lists that trade their titles trade too', () => {
    expect(held(update(siteOf(list('A', 'B'), list('B', 'A')), { list: [titles(true)] }).web.lists[0])).toBe(
      xml(copy('B', 'A')),
    );
  });

  test('of a title that two lists had are updated only in the edited one', () => {
    const { web } = update(siteOf(list('A'), list('A', 'X'), list('C')), { list: [titles(true)] });
    expect(web.lists.map(held)).toEqual([copy('A', 'B'), copy('X', 'B'), copy('A', 'B')].map(xml));
  });

  test('that cannot be updated are dropped or warned of', () => {
    const warning = { ...titles(), follow: (_was, _now, warn) => (warn('Look.'), (kept) => kept) };
    const { web, told } = update(siteOf(list('A', '', '<r t="A"><c t="B"/><c t="A"/></r>')), {
      list: [titles(), warning],
    });
    expect(held(web.lists[0])).toBe(xml('<r t="A"><c t="B"/></r>'));
    expect(told().sort()).toEqual(['copy-dropped  Not written after an edit: a title.', 'copy-stale  Look.']);
  });

  test('of a web and of the site', () => {
    const web = (title) => ({
      ...rememberAsRead(createWeb({ title: 'A', lists: [list('L')], ...holding(copy('A', 'AA')) })),
      title,
    });
    for (const anywhere of [false, true]) {
      const updated = update(createSite(web('AA')), { web: [titles(anywhere)] }).web;
      expect([held(updated), held(updated.lists[0])]).toEqual(
        [copy('AA', 'AA'), copy(anywhere ? 'AA' : 'A', 'B')].map(xml),
      );
    }
    const site = { ...rememberAsRead({ ...createSite(web('A')), title: 'A' }), title: 'S' };
    expect(held(update(site, { site: [titles()] }).web.lists[0])).toBe(xml(copy('S', 'B')));
  });

  test("of an item are in it and in its file, and a list knows its web's address as read", async () => {
    const item = (title) => ({
      ...rememberAsRead({ id: 1, values: {}, title: 'A', ...holding(copy('A')), file: holding(copy('A')) }),
      title,
    });
    const moves = [];
    const address = {
      ...titles(),
      repeats: ({ webUrl }) => webUrl,
      follow: (was, now) => (moves.push(was.webUrl, now.webUrl), (kept) => kept),
    };
    const read = rememberAsRead(listOf('L', [], [item('X'), item('A')]), { webUrl: '/old' });
    const { web } = update(siteOf(read, list('M')), { item: [titles()], list: [address] });
    expect((await all(web.lists[0].items)).flatMap((each) => [held(each), held(each.file)])).toEqual(
      ['X', 'X', 'A', 'A'].map((title) => xml(copy(title))),
    );
    expect(moves).toEqual(['/old', '/']);
  });

  test('of a list that is gone can be whole extras', () => {
    const extras = ['A', 'B'].map((t) => ({ data: { part: 'p', element: element('c', { t }) } }));
    const [kept, gone] = [list('A'), list('B')];
    const site = {
      ...rememberAsRead(siteOf(kept), { lists: [kept, gone].map(({ id, title }) => ({ id, title })) }),
      extras: [...extras, {}],
    };
    const rule = {
      what: 'its pages',
      repeats: ({ web }) => web.lists.length,
      follow: (was) => (copy) =>
        was.web.lists.slice(1).some(({ title }) => title === copy.attributes.t) ? undefined : copy,
    };
    expect(update(site, { site: [rule] }).extras).toEqual([extras[0], {}]);
  });

  test('reach a source that is kept as text', () => {
    const sources = new Sources('mine', rules);
    const read = sources.keep(listOf('A', [], []), parseXml(copy('A')), { asText: writeXml });
    const [updated] = update(siteOf({ ...read, title: 'X' }), { list: [titles()] }).web.lists;
    expect(writeXml(sources.of(updated))).toBe(xml(copy('X')));
  });

  test('reach the attributes of a stored difference', () => {
    const stored = { ...list('A', 'X'), extras: undefined };
    stored.native.mine = { xml: { attributes: { t: 'A', absent: null }, when: { t: 'A' } } };
    expect(update(siteOf(stored), { list: [titles()] }).web.lists[0].native.mine.xml).toEqual({
      attributes: { t: 'X', absent: null },
      when: { t: 'X' },
    });
  });

  test('a change that changes nothing gives the same element', () => {
    const kept = parseXml('<a x="1" y="2">t</a>');
    for (const same of [withAttribute(kept, 'x', '1'), withText(kept, 't'), changeAttributes(kept, (value) => value)])
      expect(same).toBe(kept);
    expect(changeAttributes(kept, (value, name) => (name === 'x' ? undefined : value)).attributes).toStrictEqual({
      y: '2',
    });
    expect([withText(kept, 'u').children, childrenOf(kept), withText(kept, '').children]).toEqual([['u'], [], []]);
  });
});
