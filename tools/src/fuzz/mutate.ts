import { pick, type Random } from '../samples/random.js';

const ODD_BYTES = [0, 1, 0x7f, 0x80, 0xfe, 0xff];
const ODD_TEXTS = [
  '',
  '0',
  '-1',
  '1.5',
  '1e999',
  '99999999999999999999',
  '__proto__',
  'constructor',
  '../..',
  '/',
  '%',
  '%zz',
  ';#',
  '1;#a;#',
  '{',
  'TRUE',
  '0000-00-00',
  '2024-13-45T25:61:00Z',
  '0x',
  '=(',
  '$Resources:',
  '&#0;',
  ' ',
  '😀',
];

/** Overwrites, removes or repeats a few bytes. Headers get half of the changes. */
export function mutateBytes(original: Uint8Array, random: Random): Uint8Array {
  let data = Buffer.from(original);
  for (let count = 1 + random(3); count > 0 && data.length > 0; count--) {
    const at = random(random(2) ? data.length : Math.min(data.length, 128));
    const kind = random(12);
    if (kind === 0) data = data.subarray(0, at);
    else if (kind === 1) data = Buffer.concat([data.subarray(0, at), data.subarray(random(data.length))]);
    else data[at] = kind < 6 ? pick(random, ODD_BYTES) : random(256);
  }
  return data;
}

/** Changes values, attributes and elements, and mostly leaves the text well formed, so that the reader behind the parser is reached. */
export function mutateText(original: string, random: Random): string {
  let text = original;
  for (let count = 1 + random(4); count > 0; count--) {
    const [pattern, isValue] = pick<[RegExp, boolean]>(random, [
      [/(?<=[=:] ?")[^"]*(?=")/g, true],
      [/(?<==")[^"]*(?=")/g, true],
      [/(?<=>)[^<\s][^<]*(?=<)/g, true],
      [/\w+|[(),[\]]/g, true],
      [/ [\w:]+="[^"]*"/g, false],
      [/<([\w:]+)[^<>]*(\/>|>[^<]*<\/\1>)/g, false],
      [/<([\w:]+)( [^<>]*[^/])?>[^]{0,2000}?<\/\1>/g, false],
    ]);
    const matches = [...text.matchAll(pattern)];
    if (matches.length === 0) continue;
    const { 0: found, index } = pick(random, matches);
    const other = pick(random, matches)[0];
    text =
      text.slice(0, index) +
      pick(random, isValue ? [other, pick(random, ODD_TEXTS), pick(random, ODD_TEXTS)] : ['', '', found + other]) +
      text.slice(index + found.length);
  }
  return text;
}
