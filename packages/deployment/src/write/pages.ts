import {
  FORM_PARTS,
  formPages,
  NEWEST_RELEASE,
  viewPage,
  withViewPages,
  type ListPage,
} from '@listport/caml/embedding';
import {
  carry,
  contentOf,
  foldersAt,
  guidFromName,
  joinPath,
  splitPath,
  type File,
  type List,
  type SupportFile,
  type View,
  type Web,
} from '@listport/core/adapter-kit';
import { element, type XmlElement } from '@listport/xml';
import { DEPLOYMENT, deploymentNative } from '../format/native.js';
import { savedContent, UNUSED_SETTINGS, viewSettings, WEB_PART_PLACE } from './views.js';

// The server draws these pages from its own copy, which SetupPath names. The format still wants bytes for each.
const PLACEHOLDER = contentOf('<%@ Page Language="C#" %>\r\n');

/** Makes a file a page that the server supplies. */
export function serverPage<T extends { name: string }>(file: T, setupPath: string): T & File {
  const page: T & File = { ...file, content: PLACEHOLDER };
  return carry(page, DEPLOYMENT, { setupPath });
}

function webPartElement({ id, type, view }: ListPage, list: List, root: string): XmlElement {
  const attributes = {
    Name: id,
    DisplayName: view?.title ?? '',
    ...(view ? viewSettings(view) : { Flags: FORM_PARTS.flags, Hidden: false, RecurrenceRowset: false }),
    ...UNUSED_SETTINGS,
    ListId: list.id,
    ListRootFolderUrl: root,
    Version: 1,
    BaseViewID: view && 1,
    Level: 'major',
    ...WEB_PART_PLACE,
    WebPartTypeId: NEWEST_RELEASE[view ? 'viewWebPart' : 'formWebPart'],
    Type: view ? Number(!view.isDefault) : FORM_PARTS.types[type],
  };
  return element('WebPart', attributes, view && savedContent(view));
}

/** Returns the file of a page, with its web part: the list's own file at that path, or one that the server supplies. */
function pageFile(page: ListPage, known: SupportFile | undefined, list: List, root: string): SupportFile {
  const file = known ?? serverPage(splitPath(page.path), page.setupPath);
  const extras = [...(file.extras ?? [])];
  if (!extras.some(({ format }) => format === DEPLOYMENT)) {
    const data = { element: element('WebParts', {}, [webPartElement(page, list, root)]) };
    extras.push({ format: DEPLOYMENT, kind: 'list page', name: file.name, data });
  }
  return { ...file, id: file.id ?? guidFromName(`page:${list.id}:${page.path}`), extras };
}

/** Gives a list the folders and pages that its views and forms need, shaped as in SharePoint's own exports. */
export function withPages(given: List, web: Web): List {
  const isNative = deploymentNative(given) !== undefined;
  const isNew = (view: View): boolean => !deploymentNative(view);
  if (isNative && !given.views.some(isNew)) return given;
  const list = isNative ? withViewPages(given, isNew) : given;
  const root = joinPath(web.url, list.url);
  const byPath = new Map(list.files.map((file) => [joinPath(file.folder, file.name).toLowerCase(), file]));
  const addPage = (page: ListPage): SupportFile => {
    const file = pageFile(page, byPath.get(page.path.toLowerCase()), list, root);
    byPath.set(page.path.toLowerCase(), file);
    return file;
  };
  const withFiles = (): List => ({ ...list, files: [...byPath.values()] });
  for (const view of list.views.filter(isNew)) addPage(viewPage(view));
  if (isNative) return withFiles();

  const forms = formPages(list).map((page) =>
    element('Form', {
      Name: page.id,
      Type: page.type,
      Url: joinPath(root, page.path),
      Flags: FORM_PARTS.flags,
      FileId: addPage(page).id,
      WebPartTypeId: NEWEST_RELEASE.formWebPart,
    }),
  );
  const known = new Set(list.folders.map(({ path }) => path.toLowerCase()));
  const holders = [...byPath.values()].map(({ folder }) => folder);
  const needed = [{ path: '' }, ...foldersAt([list.kind === 'list' ? 'Attachments' : undefined, ...holders])];
  return {
    ...withFiles(),
    folders: [
      ...needed.filter(({ path }) => !known.has(path.toLowerCase())).map((folder) => ({ ...folder, system: true })),
      ...list.folders,
    ],
    extras: [
      ...(list.extras ?? []),
      { format: DEPLOYMENT, kind: 'form set', name: list.title, data: { element: element('Forms', {}, forms) } },
    ],
  };
}
