import fc from 'fast-check';
import { blocksOf } from '@listport/core/adapter-kit';
import { element, findStrictFault, parseXml, readXml, textOf, writeXml, xmlTemplate } from '@listport/xml';
import { DOMParser } from '@xmldom/xmldom';
import { expect, test } from 'vitest';
import { succeed, testWith } from '#test/outside';
import { bytes, errorsOf, findings, textInput } from '#test/sites';

const text = fc
  .array(fc.oneof(fc.string({ unit: 'grapheme' }), fc.constantFrom('\r', '\n', '\t', ']]>', '&amp;', '"', "'")))
  .map((pieces) => `x${pieces.join('')}x`);

testWith('xmllint')('xmllint and our reader get back the text that was written', () => {
  fc.assert(
    fc.property(text, (value) => {
      const xml = writeXml(element('a', { b: value }, [value]));
      expect(succeed('xmllint', ['--xpath', 'concat(/a/@b, "|", /a)', '-'], { input: xml }).replace(/\n$/, '')).toBe(
        `${value}|${value}`,
      );
      expect([parseXml(xml).attributes.b, textOf(parseXml(xml))]).toEqual([value, value]);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test.each(['<a>\n<b></a>', '<a>\n&unknown;</a>', '<a>\n<b c="1" c="2"/></a>', '<a/>\n<b/>', '\n<!DOCTYPE a><a/>'])(
  '%j is refused at its line',
  (xml) => {
    expect(() => parseXml(xml)).toThrow(
      expect.objectContaining({ code: 'xml-invalid', place: expect.objectContaining({ line: 2 }) }),
    );
  },
);

test('xmldom and our reader find the same tree', () => {
  const plain = ({ localName, attributes, childNodes }) => ({
    name: localName,
    attributes: Object.fromEntries([...attributes].map(({ name, value }) => [name, value])),
    children: [...childNodes].map((node) => node.data ?? plain(node)),
  });
  const { tree } = fc.letrec((self) => ({
    tree: fc
      .tuple(
        fc.constantFrom('a', 'b.c', 'é'),
        text,
        fc.oneof(
          { maxDepth: 3 },
          text.map((value) => [value]),
          fc.array(self('tree'), { maxLength: 3 }),
        ),
      )
      .map(([name, value, children]) => element(name, { value }, children)),
  }));
  fc.assert(
    fc.property(tree, (root) => {
      const xml = writeXml(root);
      const strict = new DOMParser({ normalizeLineEndings: (same) => same }).parseFromString(xml, 'text/xml');
      expect(parseXml(xml)).toEqual(plain(strict.documentElement));
    }),
    { seed: 2, numRuns: 100 },
  );
});

test.each(['<a>&#xB;</a>', '<a><s:b rs:c="1"/></a>', '<a>\ufffd</a>'])(
  'both parsers take %j, as SharePoint writes it',
  async (xml) => {
    expect([parseXml(xml).name, await findStrictFault(bytes(xml))]).toEqual(['a', undefined]);
  },
);

test.each(['<a b="1"c="2"/>', '<!-- a -- b -->', '<?xml version="1.0"?>', '<a b="\x01"/>'])(
  'our reader forgives %j, and validate names its line',
  async (inner) => {
    const xml = `<List Title="L">\n${inner}</List>`;
    expect(parseXml(xml).name).toBe('List');
    expect(errorsOf(await findings(textInput('Schema.xml', xml)))).toMatchObject([
      { code: 'xml-invalid', severity: 'error', place: { line: 2 } },
    ]);
  },
);

// Tags that repeat are read by a pattern, which must agree with the reading of a tag that comes alone.
const repeated = '<b c="1" d="2" />\n'.repeat(500);

test('a tag reads the same alone as after many like it', () => {
  const value = fc
    .array(fc.constantFrom('x', ' ', '\n', '\t', '\r\n', '&amp;', '&#xA;', '>', '/', "'", 'é'))
    .map((pieces) => pieces.join(''));
  const end = fc.constantFrom('/>', ' />', '>x</b>', ' ></b>', '\n/>', ' e="" />', ' xmlns="urn:x" />');
  fc.assert(
    fc.property(value, value, end, (c, d, rest) => {
      const tag = `<b c="${c}" d="${d}"${rest}`;
      expect(parseXml(`<a>${repeated}${tag}</a>`).children.at(-1)).toEqual(parseXml(`<a>${tag}</a>`).children[0]);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test.each([
  ['<b c="&amp;" d="&a" />', 17],
  ['<b c="1" d="<" />', 13],
  ['<b c="1" d="2" c="3" />', 16],
])('%s is refused at its place after many like it', (tag, column) => {
  expect(() => parseXml(`<a>${repeated}${tag}</a>`)).toThrow(expect.objectContaining({ place: { line: 501, column } }));
});

test('a child comes with the text that the writer makes of it, or with none, however the stream is cut', async () => {
  const plain = ['<b c="&amp;é&#xA;">\r\n\t<d e="/"><f /></d>\r\n</b>', '<b><c /><c /></b>'];
  const others = [
    '<b c="\v"><d /></b>',
    '<b c="&apos;>"><d /></b>',
    '<b c="1"d="2"><d /></b>',
    '<b><p:d /></b>',
    '<b><d xmlns="urn:d" /></b>',
    '<b><!-- -- --></b>',
    '<b><c> </c></b>',
    '<b><c/></b>',
    '<b>text</b>',
    `<b c="${'x'.repeat(70_000)}"><d /></b>`,
  ];
  const whole = bytes(`<a xmlns:p="urn:p">${' '.repeat(300)}${[...others, ...plain].join('')}</a>`);
  const written = plain.map((child) => writeXml(parseXml(child), { indent: '  ', within: [element('a')] }));
  for (const size of [1, 7, 1 << 20]) {
    const texts = [];
    const take = (_, ancestors, text) => ancestors.length === 1 && texts.push(text) > 0;
    await readXml(blocksOf([whole], size), { take, rewrite: true });
    expect(texts).toEqual([...others.map(() => undefined), ...written]);
  }
});

test('a template gives what the writer makes of the same element', () => {
  const make = (first, second) => element('a', { b: first, c: '>' }, [element('d', {}, [second])]);
  const fill = xmlTemplate(make);
  fc.assert(
    fc.property(text, text, (first, second) => {
      expect(fill(first, second)).toBe(writeXml(make(first, second)));
    }),
    { seed: 1 },
  );
});
