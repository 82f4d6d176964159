const NAMED = new Map([
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
  ['quot', '"'],
  ['apos', "'"],
]);

/**
 * Replaces entity and character references. Those that XML 1.0 forbids, such as `&#xB;`, are accepted, because
 * SharePoint writes them. `fail` is given the offset of a bad one.
 */
export function resolveReferences(text: string, fail: (reference: string, offset: number) => never): string {
  let resolved = '';
  let from = 0;
  for (let start = text.indexOf('&'); start >= 0; start = text.indexOf('&', from)) {
    const end = text.indexOf(';', start);
    const name = end < 0 || end - start > 32 ? '' : text.slice(start + 1, end);
    let character = NAMED.get(name);
    if (character === undefined) {
      const code = /^#(\d+|x[\da-fA-F]+)$/.test(name) ? Number(`0${name.slice(1)}`) : Infinity;
      character =
        code <= 0x10ffff
          ? String.fromCodePoint(code)
          : fail(/^&[#\w]{0,16};?/.exec(text.slice(start, start + 20))?.[0] ?? '&', start);
    }
    resolved += text.slice(from, start) + character;
    from = end + 1;
  }
  return from === 0 ? text : resolved + text.slice(from);
}
