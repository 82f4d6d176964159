import type { Links, Target } from '@listport/html/display';
import { addressOf, ALL_COLUMNS, type Location } from '../address.js';

function locationOf(target: Target): Location {
  switch (target.to) {
    case 'home':
      return { page: 'overview' };
    case 'list':
      return { page: 'list', list: target.list, folder: target.folder, view: target.view };
    case 'item':
    case 'file':
      return { page: 'list', list: target.list, item: target.id };
    case 'looseFile':
      return { page: 'files' };
    case 'person':
      return { page: 'person', id: target.id };
  }
}

/** Where links lead in the app. A picture has no address, so the page asks for its bytes. */
export const LINKS: Links = {
  href: (target) => addressOf(locationOf(target)),
  picture: (target) =>
    target.to === 'file' || target.to === 'looseFile' ? ['data-picture', JSON.stringify(target)] : undefined,
};

/** Returns the address of the items that point at an item or a person through one field. */
export function pointingAt(id: number, list: string, field: string): string {
  return addressOf({ page: 'list', list, view: ALL_COLUMNS, filters: [{ field, id }] });
}
