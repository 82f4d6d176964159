import { upnOf } from '@listport/caml/embedding';
import {
  ListportError,
  memberOf,
  SYSTEM_ACCOUNT,
  type Context,
  type Input,
  type User,
  type UserMapping,
} from '@listport/core/adapter-kit';
import { csvLine, isGuarded } from './cells.js';

const HEADER = /^(from|old|source)/i;

/** Reads a map of users from a CSV file with the columns: old login, new login, and optionally name and address. */
export async function readUserMap(input: Input, context: Context): Promise<UserMapping[]> {
  const place = { file: input.name };
  if (input.kind !== 'file')
    throw new ListportError('content-invalid', 'A user map is a CSV file, not a folder.', { place });
  const mappings: UserMapping[] = [];
  const { readRows } = await import('./rows.js');
  await readRows(
    memberOf(input),
    place,
    (cells, line) => {
      const [from, login, name, email] = cells.map((cell) => (isGuarded(cell) ? cell.slice(1) : cell));
      const isHeader = mappings.length === 0 && HEADER.test(from ?? '') && !/[\\@|]/.test(from ?? '');
      // A map that was printed to fill in has a row for everyone, and some are left as they are.
      if (isHeader || (!login && (!from || cells.length > 1))) return;
      if (!from || !login)
        throw new ListportError('content-invalid', 'The row needs an old login and a new one.', {
          place: { ...place, line },
        });
      mappings.push({ from, login, name: name || undefined, email: email || undefined });
    },
    // The option is for the tables among the inputs.
    { ...context, options: { ...context.options, separator: undefined } },
  );
  return mappings;
}

/** Writes a site's people as a map of users to fill in. A login that is a UPN already is its own new one. */
export function userMapText(users: readonly User[]): string {
  const rows = users
    .filter(({ id }) => id !== SYSTEM_ACCOUNT)
    .map((user) => [user.login ?? user.name, upnOf(user), user.name, user.email]);
  return [['Old login', 'New login', 'Name', 'Email'], ...rows].map((row) => csvLine(row)).join('');
}
