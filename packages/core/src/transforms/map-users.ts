import type { Transform } from '../adapter/adapter.js';
import { AS_READ } from '../model/as-read.js';
import type { User } from '../model/people.js';
import { listed } from '../text/names.js';

/** Says what becomes of the user whose login, address or name is `from`. */
export interface UserMapping {
  from: string;
  login: string;
  name?: string;
  email?: string;
}

function namesOf({ login, email, name }: User): string[] {
  // A claims login such as i:0#.w|domain\name also answers to its last part.
  return [login, login?.split('|').at(-1), email, name].flatMap((text) => (text ? [text.toLowerCase()] : []));
}

/**
 * Gives users other logins. Their IDs stay, so their items and permissions follow them.
 *
 * @example mapUsers([{ from: 'OLD\\ana', login: 'NEW\\ana' }])
 */
export function mapUsers(mappings: readonly UserMapping[]): Transform {
  return (site, context) => {
    const byName = new Map(mappings.map((mapping) => [mapping.from.toLowerCase(), mapping]));
    const unused = new Set(byName.values());
    const users = site.users.map((user): User => {
      const mapping = namesOf(user)
        .map((name) => byName.get(name))
        .find(Boolean);
      if (!mapping) return user;
      unused.delete(mapping);
      context.report('repaired', 'Users were given other logins.');
      // What the source knew of the old account, such as its security ID, does not describe the new one.
      return {
        ...user,
        native: user.native?.[AS_READ] === undefined ? undefined : { [AS_READ]: user.native[AS_READ] },
        login: mapping.login,
        // Someone who has a new account is not gone.
        isDeleted: user.isDeleted && mapping.login === user.login,
        name: mapping.name ?? user.name,
        email: mapping.email ?? user.email,
      };
    });
    if (unused.size > 0)
      context.report(
        'repaired',
        `The user map names people that the site lacks: ${listed([...unused].map(({ from }) => from))}.`,
        { kind: 'warning' },
      );
    return { ...site, users };
  };
}
