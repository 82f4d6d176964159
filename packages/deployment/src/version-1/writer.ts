// The defaults of the writer that version 1 of the JSON form stored its differences from.
import { viewFlags } from '@listport/caml/embedding';
import type { View } from '@listport/core/adapter-kit';
import type { Version1Writer } from '@listport/xml/kept';

const WEB = {
  RegionalSettingsLocaleId: 1033,
  Time24: false,
  CalendarType: 1,
  AdjustHijriDays: 0,
  Collation: 25,
  AlternateCalendarType: 0,
  ShowWeeks: false,
  FirstWeekOfYear: 0,
  WorkDays: 62,
  WorkDayStartHour: 480,
  WorkDayEndHour: 1020,
  FirstDayOfWeek: 0,
  Author: 1_073_741_823,
  Configuration: 1,
  Created: '2000-01-01T00:00:00',
  ThemeComposite: '',
  WebTemplate: 'STS',
  SystemCatalogsIncluded: true,
  AlternateCssUrl: '',
  CustomizedCssFiles: '',
  CustomJSUrl: '',
  IncludeSupportingFolders: true,
  SecurityProvider: '00000000-0000-0000-0000-000000000000',
  MasterUrl: '',
  CustomMasterUrl: '',
  SiteLogoDescription: '',
  PresenceEnabled: true,
  SyndicationEnabled: true,
  QuickLaunchEnabled: true,
  TreeViewEnabled: false,
  ParserEnabled: true,
  Provisioned: true,
};

const LIST = { Direction: 'none', ReadSecurity: 1, WriteSecurity: 1, Version: 0 };
const ITEM = { ModerationStatus: 'Approved' };
const VIEW = {
  MobileDefaultView: false,
  DefaultViewForContentType: false,
  HackLockWeb: false,
  FailIfEmpty: false,
  FreeForm: false,
  FileDialog: false,
  AggregateView: false,
  IncludeRootFolder: false,
  IncludeVersions: false,
  BaseViewID: 1,
  WebPartZoneID: 'Main',
};

export const MANIFEST_DEFAULTS: Version1Writer['defaults'] = {
  'SPObject/Web': WEB,
  'SPObject/List': { ...LIST, ImageUrl: '/_layouts/images/itgen.gif' },
  'SPObject/DocumentLibrary': { ...LIST, ImageUrl: '/_layouts/images/itdl.gif' },
  'SPObject/Folder': { SortBehavior: 1 },
  'SPObject/ListItem': ITEM,
  'SPObject/ListItem/Versions/ListItem': ITEM,
  ListItem: ITEM,
  View: VIEW,
  User: { SystemId: '' },
};

/** That writer left a view's scope out of its flags. */
export function version1ViewFlags(view: View): number {
  return viewFlags({ ...view, query: {} });
}
