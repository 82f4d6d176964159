const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#x9;',
  '\n': '&#xA;',
  '\r': '&#xD;',
};
const FORBIDDEN = String.raw`\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff\p{Cs}`;
const ANY_FORBIDDEN = new RegExp(`[${FORBIDDEN}]`, 'u');
const IN_TEXT = new RegExp(`[&<>\\r${FORBIDDEN}]`, 'gu');
const IN_ATTRIBUTE = new RegExp(`[&<>"\\t\\n\\r${FORBIDDEN}]`, 'gu');
// Most text needs nothing, and a pattern that ignores surrogates finds that out several times faster.
export const PLAIN_RUN: string = String.raw`[ !#-%'-;=?-\ud7ff]*`;
const PLAIN = new RegExp(`^${PLAIN_RUN}$`);
const CONTROL_PICTURES = 0x2400;

/** Says whether text holds characters that XML 1.0 forbids, even as references. */
export function hasForbiddenCharacters(text: string): boolean {
  return !PLAIN.test(text) && ANY_FORBIDDEN.test(text);
}

function replace(character: string): string {
  const code = character.charCodeAt(0);
  return ESCAPES[character] ?? String.fromCharCode(code < 0x20 ? CONTROL_PICTURES + code : 0xfffd);
}

function refer(character: string): string {
  return ESCAPES[character] ?? `&#x${character.charCodeAt(0).toString(16).toUpperCase()};`;
}

/** Escapes text. A forbidden character becomes a reference if `keepForbidden` is set, and otherwise its picture. */
export function escapeText(text: string, keepForbidden: boolean = false): string {
  return PLAIN.test(text) ? text : text.replace(IN_TEXT, keepForbidden ? refer : replace);
}

/** Escapes an attribute's value, as `escapeText` does. */
export function escapeAttribute(text: string, keepForbidden: boolean): string {
  return PLAIN.test(text) ? text : text.replace(IN_ATTRIBUTE, keepForbidden ? refer : replace);
}
