import { childOf, textOf } from '@listport/xml';
import { Sources } from '@listport/xml/kept';

export const DOCSET = 'docset';

const TYPES = 'http://microsoft.com/docset';
export const REL = {
  main: `${TYPES}/MainProperties`,
  file: `${TYPES}/File`,
  fileProperties: `${TYPES}/FileProperties`,
  folder: `${TYPES}/Folder`,
  mapping: `${TYPES}/FileNameMapping`,
} as const;

export const MAIN_PART = 'Resources/Properties.xml';
export const MAPPING_PART = 'Resources/FileNameMapping.xml';
export const XML_TYPE = 'text/xml';
export const FILE_TYPE = 'application/octet-stream';
/** A file's name is shortened if it has this many characters once encoded. */
export const LONG_NAME = 200;

export const CONTENT_TYPES = {
  set: ['0x0120D520', 'Document Set'],
  folder: ['0x0120', 'Folder'],
  file: ['0x0101', 'Document'],
} as const;

export const filePropertiesPart = (path: string): string => `Resources/${path}_Properties.xml`;
export const folderPropertiesPart = (path: string): string => `FolderProps/${path}/_Properties.xml`;

export const sources: Sources = new Sources(DOCSET, { identify: (source) => textOf(childOf(source, 'Name')) });
