import { extensionOf, unplacedFiles, type File, type FileVersion, type Item } from '@listport/core/adapter-kit';

/** One of an item's files. */
export interface ItemFile extends Pick<FileVersion, 'content' | 'modified' | 'editor' | 'comment'> {
  name: string;
  kind: 'document' | 'attachment';
  /** Set on what only an earlier version has. */
  earlier?: string;
}

/** What a file is, as far as its icon says. */
export type FileKind = 'folder' | 'picture' | 'sheet' | 'slides' | 'text' | 'pdf' | 'page' | 'zip' | 'media' | 'file';

const ENDINGS: Partial<Record<FileKind, string>> = {
  // Only those that every browser shows, and that hold no script.
  picture: 'png jpg jpeg jpe jfif gif bmp webp ico',
  sheet: 'xls xlsx xlsm xlsb xltx csv ods',
  slides: 'ppt pptx pptm ppsx potx odp',
  text: 'doc docx docm dot dotx rtf txt odt md one msg eml',
  pdf: 'pdf xps',
  page: 'aspx htm html mht master',
  zip: 'zip cab 7z rar gz wsp stp',
  media: 'mp3 mp4 wav wmv wma avi mov tif tiff svg',
};
const KINDS = new Map(
  Object.entries(ENDINGS).flatMap(([kind, endings]) =>
    endings.split(' ').map((ending) => [`.${ending}`, kind as FileKind]),
  ),
);
const NO_FILES: readonly ItemFile[] = [];

/** Tells a file's kind by its name. */
export function fileKind(name: string): FileKind {
  return KINDS.get(extensionOf(name).toLowerCase()) ?? 'file';
}

/** Writes a size as `1.25 MB`. */
export function formatBytes(bytes: number): string {
  const rounded = Number(bytes.toPrecision(3));
  const power = Math.min(Math.floor(Math.log10(Math.max(rounded, 1)) / 3), 3);
  return `${Number((rounded / 1000 ** power).toPrecision(3))} ${['bytes', 'KB', 'MB', 'GB'][power]}`;
}

function withVersions(file: File, kind: ItemFile['kind'], earlier?: string): ItemFile[] {
  const entry = ({ content, modified, editor, comment }: FileVersion, label?: string): ItemFile => {
    return { name: file.name, kind, earlier: label, content, modified, editor, comment };
  };
  const older = (file.versions ?? []).map((version, index) => entry(version, version.version ?? String(index + 1)));
  return [entry(file, earlier), ...older.reverse()];
}

/** Lists every file of an item: its document first, and earlier versions after what they became. */
export function filesOf(item: Item): readonly ItemFile[] {
  const { file, attachments = [], versions = [] } = item;
  if (!file && !item.extras && attachments.length + versions.length === 0) return NO_FILES;
  return [
    ...(file ? withVersions(file, 'document') : []),
    ...attachments.flatMap((each) => withVersions(each, 'attachment')),
    ...unplacedFiles(item).map(({ saveAs, content }): ItemFile => ({ name: saveAs, kind: 'attachment', content })),
    ...versions.flatMap(({ version, attachments: own = [] }, index) =>
      own.flatMap((each) => withVersions(each, 'attachment', version ?? String(index + 1))),
    ),
  ];
}
