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
    'E-mail_Address15': 'Email Address',
    camlid2: 'No Description',
    GroupByHeader: 'Group',
  }).map(([key, text]) => [key.toLowerCase(), text]),
);

/** The built-in keys that are their own English text, with underscores for spaces. */
const SPELLED_OUT = new Set(
  `AccessPolicy Address All_Day_Event AlternateThumbnailUrl Announcements App_Created_By App_Modified_By
  Approval_Status Approver_Comments Assigned_To Attachments Author Body Business_Phone Calendar Category
  Checked_Out_To City Comments Company Company_Phonetic Contacts Content_Type Content_Type_ID Content_Version
  ContentVersion Copy_Source Country_Region Created Created_By Date_Picture_Taken Department Description
  Discussion_Subject Doc_Concurrency_Number Document_Created_By Document_Modified_By Documents Due_Date Duration
  E-mail_Address Edit Edit_Menu_Table_End Edit_Menu_Table_Start Encoded_Absolute_URL End_Time Event_Type Expires
  Fax_Number File_Name File_Size File_Type First_Name First_Name_Phonetic Folder_Child_Count Full_Name GUID
  Has_Copy_Destinations Home_Phone HTML_File_Type ID ID_of_the_User_who_has_the_item_Checked_Out Instance_ID
  Is_Checked_out_to_local Is_Current_Version Issue_ID Issue_Status Item_Child_Count Job_Title Keywords Last_Name
  Last_Name_Phonetic Last_Updated Level Links Location Mobile_Phone Modified Modified_By Name NoExecute Notes Order
  Picture_Height Picture_Size Picture_Width Predecessors Preview PreviewExists Priority Property_Bag Recurrence
  Related_Issues Replies RequiredField Restricted Select Selection_Checkbox Server_Relative_URL Shared_File_Index
  Source_Url Start_Date Start_Time State_Province Status Subject Sync_Client_Id Task_Group Task_Name Task_Status
  Tasks Thumbnail Thumbnail_URL ThumbnailExists Title Type UI_Version UniqueId URL URL_Path Version Virus_Status
  Web_Image_URL Web_Page Web_Preview Wiki_Content WorkflowInstanceID WorkflowVersion Workspace ZIP_Postal_Code`
    .toLowerCase()
    .split(/\s+/),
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

/** Says whether the text of each `$Resources:` key is known, so that none would be made up from the key's words. */
export function knowsResources(text: string, texts?: ReadonlyMap<string, string>): boolean {
  return [...text.matchAll(KEY)]
    .map(([, key = '']) => key.trim().toLowerCase())
    .every((key) => texts?.has(key) || BUILT_IN.has(key) || SPELLED_OUT.has(key));
}

/** Returns the texts of a `.resx` file, by key in lower case. */
export function readResx(root: XmlElement): [string, string][] {
  return childrenOf(root, 'data').map((data) => [
    data.attributes.name?.toLowerCase() ?? '',
    textOf(childOf(data, 'value')) ?? '',
  ]);
}
