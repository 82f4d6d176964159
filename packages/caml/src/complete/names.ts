// The names of files and folders that SharePoint 2007 to 2013 accept.
import {
  extensionOf,
  itemPath,
  joinPath,
  mapItems,
  separatePaths,
  truncate,
  UniqueNames,
  type Attachment,
  type Context,
  type Item,
  type List,
  type Place,
} from '@listport/core/adapter-kit';
import { standardForms } from '../schema/lists.js';

const LONGEST_NAME = 128;
const LONGEST_ADDRESS = 260;
const ROOM_FOR_A_NUMBER = ' (99)'.length;
// Office keeps the pictures of a saved web page in a folder with such an ending, and the server hides it.
const WEB_PAGE_FOLDER =
  /(\.files|-Dateien|-filer|_(files|fichiers|bestanden|file|archivos|tiedostot|pliki|soubory|elemei|ficheiros|arquivos|dosyalar|datoteke|fitxers|failid|fails|bylos|fajlovi|fitxategiak))$/i;

/** Changes a name as little as it takes for SharePoint to accept it. */
export function sharePointName(name: string): string {
  const legal = name
    .replace(/[~"#%&*:<>?/\\{|}\p{Cc}\p{Cs}]/gu, '_')
    .trim()
    .replace(/\.(?=\.)|^\.|\.$/g, '_')
    .replace(/^_vti_/i, 'vti_')
    .replace(WEB_PAGE_FOLDER, '$&_');
  if (legal.length <= LONGEST_NAME) return legal || '_';
  const extension = extensionOf(legal);
  return truncate(legal, LONGEST_NAME - ROOM_FOR_A_NUMBER - extension.length).replace(/[. ]$/, '_') + extension;
}

/** Returns the attachments of one item, with names that are legal and differ in more than letter case. */
export function legalAttachments(
  attachments: Attachment[] | undefined,
  place: Place,
  context: Context,
  legalName: (name: string) => string = sharePointName,
): Attachment[] | undefined {
  const names = new UniqueNames();
  return attachments?.map((attachment) => {
    const name = names.claimFile(legalName(attachment.name));
    if (name === attachment.name) return attachment;
    context.report('file-renamed', `The attachment "${attachment.name}" is now "${name}".`, { place });
    return { ...attachment, name };
  });
}

/** Renames the files and folders of a list that SharePoint forbids, or that would take the place of its own. */
export function withLegalPaths(list: List, context: Context): Promise<List> {
  const pages = [
    ...standardForms(list).map(({ path }) => path),
    ...list.views.flatMap(({ url }) => url ?? []),
    'AllItems.aspx',
  ];
  const reserved = list.kind === 'library' ? ['Forms'] : ['Attachments', ...pages];
  return separatePaths(list, context, { legalName: sharePointName, reserved });
}

/** Warns of paths that are too long. To shorten one would move a whole folder, which is the user's choice. */
export function reportLongPaths(list: List, webUrl: string, context: Context): List {
  const room = LONGEST_ADDRESS - joinPath(webUrl, list.url).length;
  const reported = new Set<number>();
  const check = (item: Item): Item => {
    if (itemPath(item).length > room && reported.size < reported.add(item.id).size) {
      context.report(
        'import-doubtful',
        `There are addresses of more than the ${LONGEST_ADDRESS} characters that SharePoint takes.`,
        {
          place: { list: list.title, item: item.id },
          remedy: 'Write --to folder, shorten the names there, and convert that.',
        },
      );
    }
    return item;
  };
  return list.folders.length === 0 ? list : { ...list, items: mapItems(list.items, check) };
}
