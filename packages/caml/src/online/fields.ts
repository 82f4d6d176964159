// Which fields go to SharePoint Online, and in what form. `planFields` then does what any server needs.
import { isLookup, isUserField, UniqueNames, type Field, type List } from '@listport/core/adapter-kit';
import { decodeName, internalName } from '@listport/xml';
import { builtInSince, isKeptByServer, templateFields } from '../built-in/fields.js';
import { isFromCaml } from '../complete/fields.js';
import { schemaSources } from '../schema/spelling.js';

const LONGEST_NAME = 32;
/** The server escapes a new column's name if a formula would take it for a cell, and values would then miss it. */
const LIKE_A_CELL = /^([a-z]{1,3}\d+|r\d*c\d*)$/i;
/** The types that the model has no word for, and SharePoint Online has. */
const MODERN_TYPES = ['Location', 'Thumbnail', 'Geolocation'];

/** Says whether a field was defined by SharePoint or one of its features, and not by a user. */
export function isSharePoints(field: Field): boolean {
  return /^http:\/\/schemas\.microsoft\.com\//i.test(schemaSources.of(field)?.attributes.SourceID ?? '');
}

/** Says whether a field is the server's own business. One that shows a property of the item gives way later. */
export function isLeftToServer(field: Field, list: List): boolean {
  if (field.name === 'Title' || field.shows || field.type === 'attachments') return false;
  if (field.builtIn || isKeptByServer(field) || /^TaxCatchAll/.test(field.name)) return true;
  if (isFromCaml(field) && builtInSince(field.name) > 0) return true;
  if (list.fields.some((other) => 'labelField' in other && other.labelField === field.name)) return true;
  const supplied = templateFields(list).find(({ name }) => name === field.name);
  if (supplied && isFromCaml(field)) return supplied.readOnly === true;
  return isSharePoints(field) && (!isUserField(field) || field.type === 'unknown');
}

/** Says whether a field's type means nothing on the target: its term store, its code or its list is not there. */
export function becomesText(field: Field, targets: ReadonlySet<string>): boolean {
  if (field.type === 'unknown') return !MODERN_TYPES.includes(field.typeName);
  return field.type === 'term' || field.type === 'terms' || (isLookup(field) && !targets.has(field.list));
}

/** Returns a text field in the place of another. */
export function asText({ name, title, description, required, hidden }: Field): Field {
  return { name, title, description, required, hidden, type: 'text' };
}

/** Cuts a name between its escapes, such as `_x0020_`, and leaves none at its end. */
function shortened(name: string, length: number): string {
  const pieces = name.match(/_x[\da-f]{4}_|./gi)!;
  while (pieces.join('').length > length || (name.length > length && pieces.length > 1 && pieces.at(-1)!.length > 1))
    pieces.pop();
  return pieces.join('');
}

/** Returns the new names of the fields whose own would not survive on the server. */
export function saferNames(fields: readonly Field[]): Map<string, string> {
  const names = new UniqueNames(fields.map(({ name }) => name));
  const renamed = new Map<string, string>();
  for (const field of fields.filter(({ shows, builtIn }) => !builtIn && (!shows || shows === 'id'))) {
    const isLegal = /^[A-Za-z_]\w*$/.test(field.name);
    // A name that a server has given is one that a server takes.
    if (isLegal && isFromCaml(field)) continue;
    const legal = isLegal ? field.name : internalName(decodeName(field.name)) || 'Field';
    const isTaken = builtInSince(legal) === 2016;
    const safe = LIKE_A_CELL.test(legal) || isTaken ? `${legal}_` : legal;
    if (safe === field.name && safe.length <= LONGEST_NAME) continue;
    const cut = (suffix: string): string => shortened(safe, LONGEST_NAME - suffix.length) + suffix;
    renamed.set(
      field.name,
      names.claim(cut(''), (attempt) => cut(`_${attempt}`)),
    );
  }
  return renamed;
}
