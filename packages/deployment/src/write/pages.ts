import {
  addExtra,
  carry,
  contentOf,
  foldersAt,
  guidFromName,
  joinPath,
  splitPath,
  type List,
  type SupportFile,
  type Web,
} from '@listport/core/adapter-kit';
import { resolvePartName } from '@listport/archive';
import { pagePath, standardForms } from '@listport/caml/embedding';
import { element, type AttributeValues, type XmlNode } from '@listport/xml';
import { writeView } from '@listport/caml';
import { DEPLOYMENT, deploymentNative } from '../format/native.js';
import { viewFlags } from './definitions.js';

// The server draws these pages from its own copy, which SetupPath names. The format still wants bytes for each.
const PLACEHOLDER = contentOf('<%@ Page Language="C#" %>\r\n');
const FORM_FLAGS = 0x100000;
const FORM_PART_TYPES: Record<string, number> = { DisplayForm: 4, EditForm: 6, NewForm: 8 };
const VIEW_WEB_PART = 'a6524906-3fd2-ee4e-23ee-252d3c6e0dc9';
const FORM_WEB_PART = '42fddde2-e0cf-c8ab-48b7-db1fcac0a917';

/** Gives a list the folders and pages that its views and forms need, shaped as in SharePoint's own exports. */
export function withPages(list: List, web: Web): List {
  const isNative = deploymentNative(list) !== undefined;
  if (isNative && list.views.every(deploymentNative)) return list;
  const root = joinPath(web.url, list.url);
  const files = [...list.files];
  const addPage = (path: string, setupPath: string, part: AttributeValues, content: XmlNode[] = []): string => {
    const known = files.findIndex(({ folder, name }) => joinPath(folder, name).toLowerCase() === path.toLowerCase());
    const file: SupportFile = {
      ...(files[known] ?? carry<SupportFile>({ ...splitPath(path), content: PLACEHOLDER }, DEPLOYMENT, { setupPath })),
    };
    file.id ??= guidFromName(`page:${list.id}:${path}`);
    file.extras = [...(file.extras ?? [])];
    const webPart = element(
      'WebPart',
      {
        ...part,
        ListId: list.id,
        ListRootFolderUrl: root,
        Level: 'major',
        WebPartZoneID: 'Main',
        IsIncluded: true,
        WebPartOrder: 1,
        FrameState: 0,
      },
      content,
    );
    if (!file.extras.some(({ format }) => format === DEPLOYMENT))
      addExtra(file, {
        format: DEPLOYMENT,
        kind: 'list page',
        name: file.name,
        data: { element: element('WebParts', {}, [webPart]) },
      });
    files[known < 0 ? files.length : known] = file;
    return file.id;
  };

  const views = list.views.map((given, index) => {
    if (deploymentNative(given)) return given;
    const view = {
      ...given,
      id: given.id ?? guidFromName(`view:${list.id}:${index}`),
      url: resolvePartName('', given.url ?? '') || pagePath(list, `View${index + 1}.aspx`),
    };
    addPage(
      view.url,
      'pages\\viewpage.aspx',
      {
        Name: view.id,
        DisplayName: view.title,
        Flags: viewFlags(view),
        BaseViewID: 1,
        WebPartTypeId: VIEW_WEB_PART,
        Type: view.isDefault ? 0 : 1,
      },
      writeView(view).children,
    );
    return view;
  });
  if (isNative) return { ...list, views, files };

  const forms = standardForms(list).map(({ type, path }) => {
    const Name = guidFromName(`form:${list.id}:${type}`);
    const FileId = addPage(path, 'pages\\form.aspx', {
      Name,
      Flags: FORM_FLAGS,
      WebPartTypeId: FORM_WEB_PART,
      Type: FORM_PART_TYPES[type],
    });
    return element('Form', { Name, Type: type, Url: joinPath(root, path), Flags: FORM_FLAGS, FileId });
  });
  const known = new Set(list.folders.map(({ path }) => path.toLowerCase()));
  const needed = [
    { path: '' },
    ...foldersAt([list.kind === 'list' ? 'Attachments' : undefined, ...files.map(({ folder }) => folder)]),
  ];
  return {
    ...list,
    views,
    files,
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
