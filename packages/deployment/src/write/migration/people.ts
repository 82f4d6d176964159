// The users of migration packages. The service knows people by their UPNs alone.
import { upnOf } from '@listport/caml/embedding';
import {
  guidFromName,
  listed,
  SYSTEM_ACCOUNT,
  toBase64,
  UniqueNames,
  type Context,
  type Reference,
  type Site,
  type User,
} from '@listport/core/adapter-kit';
import { element, type XmlElement } from '@listport/xml';
import { userElement } from '../people.js';

export class People {
  readonly #known: Map<number, User>;
  /** Those who were named, with their logins in the packages. */
  readonly #named = new Map<number, User>();
  readonly #byKey = new Map<string, number>();
  readonly #logins = new UniqueNames();
  #lastId: number;

  constructor({ users, groups }: Site) {
    this.#known = new Map([...groups.map(({ id, name }) => ({ id, name })), ...users].map((user) => [user.id, user]));
    this.#lastId = [...this.#known.keys()].reduce(
      (most, id) => (id === SYSTEM_ACCOUNT ? most : Math.max(most, id)),
      1_000_000,
    );
  }

  /** Returns a person's ID in the packages. Two accounts with one UPN are one user there. */
  idOf({ id, text }: Reference): number {
    if (id === SYSTEM_ACCOUNT) return id;
    const user = this.#known.get(id) ?? { id, name: text ?? String(id) };
    const upn = upnOf(user);
    const key = upn?.toLowerCase() ?? `${id} ${id === 0 ? text : ''}`;
    if (!this.#byKey.has(key)) {
      const own = id > 0 ? id : ++this.#lastId;
      const wanted = upn ?? user.login ?? user.name;
      const login = upn
        ? upn
        : this.#logins.claim(upnOf({ ...user, isDeleted: false }) ? `deleted\\${wanted}` : wanted);
      this.#byKey.set(key, own);
      this.#named.set(own, { id: own, name: user.name, email: user.email, login, isDeleted: !upn });
    }
    return this.#byKey.get(key)!;
  }

  /** With a `SystemId`, someone whom the tenant lacks keeps their name. Without one they become the System Account. */
  elements(ids: Iterable<number>): XmlElement[] {
    return [...ids].flatMap((id) => {
      const user = this.#named.get(id);
      if (!user) return [];
      const SystemId = toBase64(new TextEncoder().encode(guidFromName(`user:${user.login?.toLowerCase()}`)));
      return element('User', { ...userElement(user).attributes, SystemId });
    });
  }

  report(context: Context): void {
    const gone = [...this.#named.values()].filter(({ isDeleted }) => isDeleted);
    if (gone.length === 0) return;
    context.report(
      'users-dropped',
      `These people have no UPN, and are written as deleted users with their names: ${listed(gone.map(({ name }) => name))}.`,
      {
        kind: 'warning',
        count: gone.length,
        remedy: 'Fill in the CSV that "listport inspect --users" prints, and add --map-users.',
      },
    );
  }

  /** Says whether a person is written under another account's name. */
  isJoined(id: number): boolean {
    return id > 0 && this.idOf({ id }) !== id;
  }
}
