import type { Reference, Term } from '@listport/core/adapter-kit';

// A manifest ends a lookup with the ID of its list, and a person with the word UserInfo.
const LIST_SUFFIX = /;(UserInfo|\{?[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\}?)$/i;

/** Splits text at each `;#`. A doubled semicolon stands for one. */
export function splitParts(text: string): string[] {
  const parts = [''];
  for (const piece of text.split(/(;[;#])/)) {
    if (piece === ';#') parts.push('');
    else parts[parts.length - 1] += piece === ';;' ? ';' : piece;
  }
  return parts;
}

export function joinParts(parts: readonly (string | number)[]): string {
  return parts.map((part) => String(part).replaceAll(';', ';;')).join(';#');
}

/** Parses any spelling of a lookup or a person: `30`, `30;#text`, `30;<list ID>`, `7;# ;#9;# ;UserInfo`. */
export function parseReferences(text: string): Reference[] | undefined {
  const bare = text.replace(LIST_SUFFIX, '');
  const parts = bare.includes(';') ? splitParts(bare) : [bare];
  const references: Reference[] = [];
  for (let index = 0; index < parts.length; index += 2) {
    const [id = '', label] = [parts[index], parts[index + 1]];
    if (id === '' && index === parts.length - 1) break;
    if (!/^\s*(-1|\d{1,10})\s*$/.test(id)) return undefined;
    references.push(label?.trim() ? { id: Math.max(Number(id), 0), text: label } : { id: Math.max(Number(id), 0) });
  }
  return references;
}

function parseTerm(text: string): Term {
  const bar = text.lastIndexOf('|');
  return bar < 0 ? { label: text } : { label: text.slice(0, bar), guid: text.slice(bar + 1) };
}

/** Parses the hidden note of a term field: `Label|<term ID>`, joined by semicolons. */
export function parseTermLabels(text: string): Term[] {
  return text
    .split(/;#?/)
    .filter((part) => part.trim() !== '' && !/^-?\d+$/.test(part))
    .map(parseTerm);
}

export function formatTerm({ label, guid }: Term): string {
  return guid ? `${label}|${guid}` : label;
}

/** Parses the value of a term field. One that has IDs alone gets its labels from `joinTermLabels`. */
export function parseTerms(text: string): Term[] {
  const references = parseReferences(text);
  return (
    references?.map(({ id, text: label }) => ({ ...parseTerm(label ?? String(id)), id: id || undefined })) ??
    parseTermLabels(text)
  );
}
