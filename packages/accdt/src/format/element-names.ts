import { encodeName } from '@listport/xml';

/** Returns a name as an XML name. Only the letters that every edition of XML allows stay as they are. */
export function elementName(name: string): string {
  return encodeName(name, /[^A-Za-z\d_À-ÖØ-öø-ÿ-]|^[\d-]/u).replace(
    /_x[\da-f]{4}_/g,
    (escape) => `_x${escape.slice(2).toUpperCase()}`,
  );
}
