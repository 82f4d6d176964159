import fc from 'fast-check';
import { expect, test } from 'vitest';
import { element, parseXml, writeXml, textOf } from '@listport/xml';
import { succeed, testWith } from '#test/outside';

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
