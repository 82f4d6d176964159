import type { Reference, User } from '@listport/core/adapter-kit';

/** The people that sheets name. A cell has a name or an address, and no account. */
export class SheetPeople {
  readonly #users = new Map<string, User>();

  get users(): User[] {
    return [...this.#users.values()];
  }

  has(name: string): boolean {
    return this.#users.has(name);
  }

  reference(name: string): Reference {
    const email = /^[^\s@]+@[^\s@]+\.\w+$/.test(name) ? name : undefined;
    if (!this.has(name)) this.#users.set(name, { id: this.#users.size + 1, name, ...(email && { email }) });
    return { id: this.#users.get(name)!.id };
  }
}
