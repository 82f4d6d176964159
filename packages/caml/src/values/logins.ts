import type { ItemVersion, Reference, User } from '@listport/core/adapter-kit';

// DOMAIN\name, name@example.org, or a claim such as i:0#.f|membership|name.
const LOGIN = /[\\@|]/;
const ONE_WORD = /^\p{L}[\p{L}\d._-]*$/u;

/** Parses people who are named by bare logins, as hand-written templates name them. */
export function parseLogins(text: string): Reference[] | undefined {
  const logins = text
    .split(/;#?/)
    .map((login) => login.trim())
    .filter(Boolean);
  const areLogins = logins.length > 0 && logins.every((login) => LOGIN.test(login) || ONE_WORD.test(login));
  return areLogins ? logins.map((login) => ({ id: 0, text: login })) : undefined;
}

/** Makes a user of each person whom values name without an ID. */
export class LoginUsers {
  /** The users that were made. */
  readonly users: User[] = [];
  readonly #ids = new Map<string, number>();

  /** `known` users are recognised by login, address or name. New ones are numbered after `lastId`. */
  constructor(
    known: Iterable<User>,
    readonly lastId: number,
  ) {
    for (const { id, login, email, name } of known) {
      for (const text of [name, email, login?.split('|').at(-1), login])
        if (text) this.#ids.set(text.toLowerCase(), id);
    }
  }

  idOf(text: string): number {
    const known = this.#ids.get(text.toLowerCase());
    if (known !== undefined) return known;
    const id = this.lastId + this.users.length + 1;
    this.users.push({ id, name: text, login: LOGIN.test(text) || ONE_WORD.test(text) ? text : undefined });
    this.#ids.set(text.toLowerCase(), id);
    return id;
  }

  /** Gives an ID to each person in an item's values who has none. */
  identify({ values }: ItemVersion): void {
    for (const name in values) {
      const value = values[name];
      if (value?.type !== 'person') continue;
      for (const person of value.value) if (person.id === 0 && person.text) person.id = this.idOf(person.text);
    }
  }
}
