import type { Field } from '../model/fields.js';
import { itemsOf } from '../model/items.js';
import { createList, type List } from '../model/site.js';
import { textValue as text, type Value } from '../model/values.js';
import { contentOf } from '../streams/bytes.js';
import { day, decimal, field, lookup, number, people, utc, yes } from './sample-parts.js';

const link = (value: string, label?: string): Value => ({ type: 'link', value, text: label });
const choices = (...value: string[]): Value => ({ type: 'choices', value });

function columns(listId: string): [Field, ...(Value | undefined)[]][] {
  return [
    [
      field('Title', { type: 'text' }),
      text(''),
      undefined,
      text('  padded  '),
      text('😀 <b>&amp;</b> "q" \'s\' ]]>'),
      text('x'.repeat(300)),
    ],
    [
      field('Formula text', { type: 'text' }),
      text('=1+1'),
      text('+34 600'),
      text("'=quoted"),
      text('@cmd'),
      text('-x'),
    ],
    [field('Digits', { type: 'text' }), text('007'), text('1e5'), text('1,5'), text('TRUE'), text('_x0020_')],
    [
      field('Lines', { type: 'longText' }),
      text('a\nb'),
      text('a\r\nb'),
      text('a\rb\tc'),
      text('bell \u000b'),
      text(' '),
    ],
    [field('Html', { type: 'richText' }), text('<div>a&nbsp;b</div>')],
    [field('Whole', { type: 'integer' }), number(0), number(-2_147_483_648), number(2_147_483_647)],
    [field('Real', { type: 'number' }), number(0.1), number(-1e-7), number(1e21), number(123_456_789.123_456_78)],
    [field('Exact', { type: 'decimal' }), decimal('0.1234567890123456789'), decimal('-5')],
    [field('Money', { type: 'currency' }), decimal('922337203685477.5807'), decimal('-0.0001'), decimal('0')],
    [field('Flag', { type: 'boolean' }), yes(true), yes(false)],
    [field('Day', { type: 'date' }), day('0100-01-01'), day('9999-12-31'), day('1900-02-28'), day('2024-02-29')],
    [
      field('Moment', { type: 'dateTime' }),
      utc('0100-01-01T00:00:01'),
      utc('9999-12-31T23:59:59'),
      utc('2020-04-28T23:00:00.25'),
      utc('60354-01-01T00:00:00'),
    ],
    [
      field('Pick', { type: 'choice', choices: ['a;b', 'say "x"'], fillIn: true }),
      text('a;b'),
      text('say "x"'),
      text('other'),
    ],
    [field('Picks', { type: 'choices', choices: ['a; b', 'c;#d', 'e'] }), choices('a; b', 'e'), choices('c;#d')],
    [field('Parent', { type: 'lookup', list: listId, showField: 'Digits' }), lookup(2), lookup(404)],
    [field('Peers', { type: 'lookups', list: listId, showField: 'Digits' }), lookup(3, 1), lookup(2, 404)],
    [
      field('Elsewhere', { type: 'lookup', list: '00000000-1111-2222-3333-444444444444', listUrl: '/Lists/Gone' }),
      lookup(30),
    ],
    [field('Who', { type: 'person' }), people(1)],
    [field('Whom', { type: 'people' }), people(2, 1)],
    [
      field('Address', { type: 'link' }),
      link('https://example.org/a,b#part', 'a, b # c'),
      link('https://example.org/'),
      link('https://example.org/a, b', 'text'),
    ],
    [field('Tag', { type: 'term' }), { type: 'terms', value: [{ label: 'Ships' }] }],
    [field('Key', { type: 'guid' }), text('{6F1C2A10-3B5D-4E7F-9A11-0C2D4E6F8A10}')],
    [field('Blob', { type: 'binary' }), { type: 'binary', value: 'AAEC/w==' }],
    [field('Custom', { type: 'unknown', typeName: 'Rating' }), text('5 of 5')],
    [field('Twice', { type: 'calculated', result: 'number', formula: '=[Whole]*2', readOnly: true })],
    [field('_x0020_', { name: '_x005F_x0020_', type: 'text' }), text('escape')],
    [field('__proto__', { type: 'text' }), text('own')],
    [field('constructor', { type: 'text' }), undefined, text('own')],
    [field('Author', { type: 'text' }), text('A writer')],
    [field('a.b[c]!', { name: 'abc', type: 'text' }), text('punctuation')],
    [field('title', { name: 'Second', type: 'text' }), text('same but for case')],
  ];
}

/** Makes a list with every field type, and with the names and values that formats tend to get wrong. */
export function awkwardList(): List {
  const list = createList({ title: 'Awkward: [a/b]*? with a title that is longer than a sheet name' });
  const table = columns(list.id);
  const items = [1, 2, 3, 4, 5].map((id) => ({
    id,
    values: Object.fromEntries(
      table.flatMap(([{ name }, ...values]) => (values[id - 1] ? [[name, values[id - 1]!] as const] : [])),
    ),
    attachments:
      id === 1
        ? ['CON.txt', 'a:b?.txt', 'Same.txt', 'same.txt', 'none'].map((name) => ({ name, content: contentOf(name) }))
        : undefined,
  }));
  return { ...list, fields: table.map(([definition]) => definition), items: itemsOf(items) };
}
