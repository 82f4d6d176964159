import { entryOf, formatValue, type User } from '@listport/core/adapter-kit';
import { USER_COLUMNS } from '../format/users.js';
import type { Table } from '../format/tables.js';

/** Says whether a table is Listport's table of people, as it was written. One that has gained columns is a list. */
export function isUsersTable({ hint, columns }: Table): boolean {
  return hint.isUsers === true && columns.length === USER_COLUMNS.length + 1;
}

export async function readUsers({ list }: Table): Promise<User[]> {
  const users: User[] = [];
  for await (const { id, values } of list.items) {
    const given = USER_COLUMNS.map(([key, title, type]) => {
      const value = entryOf(values, title);
      return [key, (type === 'boolean' ? value?.value === true : formatValue(value)) || undefined] as const;
    });
    users.push({ id, ...Object.fromEntries(given), name: formatValue(entryOf(values, 'Name')) });
  }
  return users;
}
