import type { User } from '@listport/core/adapter-kit';

// A user principal name, alone or in one of the two claims that hold one.
const UPN = /^(?:i:0#\.f\|membership\||i:0e\.t\|[^|]*\|)?([^\s@|\\,;{}]+@[^\s@|\\,;{}]+\.[^\s@|\\,;{}]+)$/i;

/** Returns the name by which SharePoint Online can know a user, if their login is one. */
export function upnOf(user: User | undefined): string | undefined {
  return user?.isDeleted ? undefined : UPN.exec(user?.login?.trim() ?? '')?.[1];
}
