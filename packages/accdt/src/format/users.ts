import {
  createList,
  itemsOf,
  textValue,
  type Field,
  type Item,
  type List,
  type User,
  type Value,
} from '@listport/core/adapter-kit';

/** The columns of the table of people: the property of a user, the column's name, and its type. */
export const USER_COLUMNS = [
  ['name', 'Name', 'text'],
  ['login', 'Login', 'text'],
  ['email', 'Email', 'text'],
  ['isAdmin', 'IsAdmin', 'boolean'],
  ['isDomainGroup', 'IsDomainGroup', 'boolean'],
  ['isDeleted', 'IsDeleted', 'boolean'],
] as const;

export const USERS_LIST_ID = 'users';

/** Makes the list that person columns look up. */
export function usersList(users: readonly User[]): List {
  const cell = (held: string | boolean | undefined, type: 'text' | 'boolean'): Value | undefined =>
    type === 'boolean' ? { type, value: held === true } : typeof held === 'string' ? textValue(held) : undefined;
  const items = users.map((user): Item => ({
    id: user.id,
    values: Object.fromEntries(
      USER_COLUMNS.flatMap(([key, title, type]) =>
        cell(user[key], type) ? [[title, cell(user[key], type)!] as const] : [],
      ),
    ),
  }));
  return createList({
    id: USERS_LIST_ID,
    title: 'Users',
    fields: USER_COLUMNS.map(([, title, type]): Field => ({ name: title, title, type })),
    items: itemsOf(items),
  });
}
