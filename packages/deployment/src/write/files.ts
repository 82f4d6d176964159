import { NEWEST_RELEASE } from '@listport/caml/embedding';
import {
  asRead,
  isFromVersion1,
  joinPath,
  splitPath,
  surroundingsOf,
  type File,
  type FileVersion,
  type Folder,
} from '@listport/core/adapter-kit';
import { element, type XmlElement } from '@listport/xml';
import { carriedChildren, deploymentNative, sources, type Surroundings } from '../format/native.js';
import { EMPTY_GUID } from '../format/parts.js';
import { parentUrl } from '../format/urls.js';
import {
  holderAsRead,
  objectElement,
  parentWeb,
  scopeAsRead,
  stampAttributes,
  urlIn,
  withTimes,
  type Scope,
} from './scope.js';

/** The label of a version that has none: the versions of a thing count from 1.0. */
export const versionLabel = (version: string | undefined, index: number): string => version ?? `${index + 1}.0`;

/** Says where the current state of an item or a file is written: among its versions, at the top, or both. */
export function currentPlace(node: { versions?: unknown[] } & Pick<File, 'native'>): {
  inVersions: boolean;
  onTop: boolean;
} {
  const native = deploymentNative(node);
  const hasEarlier = Boolean(node.versions?.length);
  const isKnown = native?.currentOnTop !== undefined;
  return {
    inVersions: isKnown ? native.currentInVersions === true : hasEarlier,
    onTop: isKnown ? native.currentOnTop === true : !hasEarlier,
  };
}

export function folderObject(folder: Folder, itemId: number | undefined, scope: Scope): XmlElement {
  const Url = urlIn(scope, folder.path);
  const own = joinPath(scope.list?.url, folder.path);
  const [Id, ParentId] = [
    folder.id ?? scope.addresses.idOf(Url),
    own === '' ? EMPTY_GUID : scope.addresses.folderId(parentUrl(Url)),
  ];
  const attributes = {
    Id,
    Url: own,
    Name: splitPath(own).name,
    ParentFolderId: ParentId,
    ...parentWeb(scope),
    ContainingDocumentLibrary: scope.list?.id,
    ListItemIntId: itemId,
    ...stampAttributes({ ...withTimes(folder), author: undefined }, scope),
    SortBehavior: 1,
  };
  return objectElement(
    'SPFolder',
    { Id, ParentId, Url },
    scope,
    element('Folder', attributes, carriedChildren(folder)),
  );
}

/** Makes the element of one state of a file. */
function fileVersionElement(
  file: File,
  version: FileVersion,
  index: number,
  folder: string | undefined,
  scope: Scope,
): XmlElement {
  const attributes = {
    Url: joinPath(scope.list?.url, folder, file.name),
    Id: file.id ?? scope.addresses.idOf(urlIn(scope, folder, file.name)),
    ParentWebId: scope.web.id,
    Name: file.name,
    ...stampAttributes(withTimes(version), scope),
    Version: versionLabel(version.version, index),
    CheckinComment: version.comment,
  };
  return element('File', attributes);
}

function withContent(target: XmlElement, version: FileVersion, scope: Scope): XmlElement {
  return {
    ...target,
    attributes: { ...target.attributes, FileValue: scope.payload(version) },
    children: carriedChildren(version),
  };
}

export function fileObject(
  file: File,
  folder: string | undefined,
  itemId: number | undefined,
  scope: Scope,
): XmlElement {
  const Url = urlIn(scope, folder, file.name);
  const ParentId = scope.addresses.folderId(parentUrl(Url));
  const { inVersions, onTop } = currentPlace(file);
  const earlier = (file.versions ?? []).map((version, index) => {
    const generate = (whole: File, state: FileVersion, path: string | undefined, where: Scope): XmlElement =>
      withContent(fileVersionElement(whole, state, index, path, where), state, where);
    return sources.restore(version, generate(file, version, folder, scope), (was) =>
      generate(asRead(file), was, surroundingsOf<Surroundings>(file).folder, scopeAsRead(file, holderAsRead(scope))),
    );
  });
  const bare = fileVersionElement(file, file, earlier.length, folder, scope);
  const current = withContent(bare, file, scope);
  // The file's extras were read from the top, where it has a state there.
  const versions = inVersions
    ? [...earlier, onTop && !isFromVersion1(file) ? { ...current, children: [] } : current]
    : earlier;
  const { attributes, children } = onTop ? current : bare;
  const SetupPath = deploymentNative(file)?.setupPath;
  const top = element(
    'File',
    {
      ...attributes,
      ParentWebUrl: scope.web.url,
      ParentId,
      ListId: scope.list?.id,
      ListItemIntId: itemId,
      ...(SetupPath && { IsGhosted: true, SetupPath, SetupPathVersion: NEWEST_RELEASE.setupPathVersion }),
    },
    [...children, versions.length > 0 && element('Versions', {}, versions)],
  );
  return objectElement('SPFile', { Id: bare.attributes.Id!, ParentId, Url }, scope, top);
}
