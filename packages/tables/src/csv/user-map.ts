import { ListportError, memberOf, type Context, type Input, type UserMapping } from '@listport/core/adapter-kit';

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
    ([from, login, name, email], line) => {
      const isHeader = mappings.length === 0 && HEADER.test(from ?? '') && !/[\\@|]/.test(from ?? '');
      if (isHeader || (!from && !login)) return;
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
