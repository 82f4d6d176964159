// The names that SharePoint Online accepts, by Microsoft's "Restrictions and limitations in OneDrive and SharePoint".
import {
  extensionOf,
  itemPath,
  joinPath,
  mapItems,
  separatePaths,
  truncate,
  type Context,
  type Item,
  type List,
} from '@listport/core/adapter-kit';
import { legalAttachments } from '../complete/names.js';

const LONGEST_NAME = 250;
const LONGEST_ADDRESS = 400;
/** The target is not known, so its address is taken to be as long as `/sites/` and a name of 40 letters. */
const ROOM_FOR_THE_SITE = 48;

/** Changes the name of a file or a folder as little as it takes for SharePoint Online to accept it. */
export function onlineName(name: string): string {
  const legal = name
    .replace(/["*:<>?/\\|\p{Cc}\p{Cs}]/gu, '_')
    .trim()
    .replace(/\.$/, '_')
    .replace(/^~\$/, '_$$')
    .replace(/_vti_/gi, '_vti-')
    .replace(/^(\.lock|desktop\.ini)$/i, '_$1')
    .replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, '$1_');
  if (legal.length <= LONGEST_NAME) return legal || '_';
  const extension = extensionOf(legal);
  return truncate(legal, LONGEST_NAME - extension.length).replace(/[. ]$/, '_') + extension;
}

/** Renames the files, folders and attachments of a list that the server forbids, and warns of paths that are too long. */
export async function withOnlineNames(
  given: List,
  legalName: (name: string) => string,
  context: Context,
): Promise<List> {
  const reserved = [given.kind === 'library' ? 'Forms' : 'Attachments'];
  const list = await separatePaths(given, context, { legalName, reserved });
  const room = LONGEST_ADDRESS - ROOM_FOR_THE_SITE - list.url.length;
  // A writer reads the items several times, and each is told of once.
  const told = new Set<number>();
  const mend = (item: Item): Item => {
    const place = { list: list.title, item: item.id };
    const report: Context['report'] = told.has(item.id) ? () => undefined : context.report;
    const attachments = legalAttachments(item.attachments, place, { ...context, report }, legalName);
    const paths = [itemPath(item), ...(attachments ?? []).map(({ name }) => joinPath('Attachments/99999', name))];
    const isLong = paths.some((path) => path.length > room);
    if (isLong) {
      report(
        'import-doubtful',
        `There are addresses near or past the ${LONGEST_ADDRESS} characters that SharePoint Online takes.`,
        {
          place,
          remedy: 'Write --to folder, shorten the names there, and convert that.',
        },
      );
    }
    if (!isLong && !attachments) return item;
    told.add(item.id);
    return { ...item, attachments };
  };
  return { ...list, items: mapItems(list.items, mend) };
}
