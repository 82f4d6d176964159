import { childOf, childrenOf, textOf, type XmlElement } from '@listport/xml';

/** The built-in names that their keys do not spell out. */
const BUILT_IN = new Map(
  Object.entries({
    400: 'Approved',
    401: 'Rejected',
    402: 'Pending',
    403: 'Draft',
    404: 'Scheduled',
    objectiv_schema_mwsidcamlidc24: 'All Items',
    piclibAllPicturesView: 'All Pictures',
    piclibSinglePictView: 'Selected Picture',
    piclibThumbnailsView: 'Thumbnails',
    ItemCTDesc: 'A list item.',
    FolderCTDesc: 'A folder.',
    DocumentCTDesc: 'A document.',
    imgCtDesc: 'A picture.',
    itemname_documentset: 'Document Set',
    Version_Number: 'Version',
    Effective_Perm_Mask: 'Effective Permissions Mask',
    URL_Dir_Name: 'Path',
    File_System_Object_Type: 'Item Type',
    Sort_Behavior_Type: 'Sort Type',
    Checkin_Comment: 'Check In Comment',
    Parent_Version: 'Source Version',
    Parent_Name: 'Source Name',
    lists_Folder: 'Lists',
    shareddocuments_Folder: 'Shared Documents',
    shareddocuments_Title: 'Shared Documents',
    shareddocuments_Title_15: 'Documents',
    tasks_Folder: 'Tasks',
    calendar_Folder: 'Calendar',
    announce_Folder: 'Announcements',
    links_Folder: 'Links',
    discussions_Folder: 'Team Discussion',
    Priority_High: '(1) High',
    Priority_Normal: '(2) Normal',
    Priority_Low: '(3) Low',
    Percent_Complete: '% Complete',
    Tasks_NotStarted: 'Not Started',
    Tasks_InProgress: 'In Progress',
    Tasks_Completed: 'Completed',
    Tasks_Deferred: 'Deferred',
    Tasks_Waiting: 'Waiting on someone else',
    Tasks_Status: 'Status',
    camlid2: 'No Description',
    GroupByHeader: 'Group',
  }).map(([key, text]) => [key.toLowerCase(), text]),
);

const KEY = /\$Resources:(?:[^,;$]*,)?\s*([^;,$]*);?/gi;

function spellOut(key: string): string {
  return key
    .replace(/_+/g, ' ')
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .trim();
}

/** Replaces each `$Resources:` key by the package's text for it, by the built-in one, or by the key's own words. */
export function resolveResources(text: string, texts?: ReadonlyMap<string, string>): string {
  if (!text.includes('$')) return text;
  return text.replace(
    KEY,
    (_, key: string) => texts?.get(key.trim().toLowerCase()) ?? BUILT_IN.get(key.trim().toLowerCase()) ?? spellOut(key),
  );
}

/** Returns the texts of a `.resx` file, by key in lower case. */
export function readResx(root: XmlElement): [string, string][] {
  return childrenOf(root, 'data').map((data) => [
    data.attributes.name?.toLowerCase() ?? '',
    textOf(childOf(data, 'value')) ?? '',
  ]);
}
