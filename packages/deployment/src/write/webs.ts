import { timeZoneId } from '@listport/caml/embedding';
import { splitPath, SYSTEM_ACCOUNT, type Change, type Site, type Web } from '@listport/core/adapter-kit';
import { element, type XmlElement } from '@listport/xml';
import { DEFAULT_LANGUAGE } from '../format/definitions.js';
import { carriedChildren, deploymentNative } from '../format/native.js';
import { objectTypeOf } from '../format/object-types.js';
import { EMPTY_GUID } from '../format/parts.js';
import { objectElement, type Scope } from './scope.js';

export const DEFAULT_WEB_TEMPLATE = 'STS#1';

/** The attributes that a web must have, with the values of a blank site. */
export const BLANK_WEB = {
  RegionalSettingsLocaleId: DEFAULT_LANGUAGE,
  TimeZoneId: 93,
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
  Author: SYSTEM_ACCOUNT,
  Configuration: 1,
  Created: '2000-01-01T00:00:00',
  ThemeComposite: '',
  WebTemplate: 'STS',
  SystemCatalogsIncluded: true,
  AlternateCssUrl: '',
  CustomizedCssFiles: '',
  CustomJSUrl: '',
  IncludeSupportingFolders: true,
  SecurityProvider: EMPTY_GUID,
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

export function siteObject(site: Site, Id: string): XmlElement {
  return element('SPObject', { Id, ObjectType: 'SPSite', ParentId: '', ParentWebId: '' }, [
    element('Site', { Id }, deploymentNative(site) ? carriedChildren(site) : [element('UserCustomActions')]),
  ]);
}

export function webObject(web: Web, parentId: string | undefined, scope: Scope): XmlElement {
  const ParentId = parentId ?? EMPTY_GUID;
  const attributes = {
    Id: web.id,
    ParentId,
    Name: parentId ? splitPath(web.url).name : '',
    Title: web.title,
    Description: web.description ?? '',
    Language: web.language ?? DEFAULT_LANGUAGE,
    IsRootWeb: !parentId,
    ServerRelativeUrl: web.url,
    RootFolderId: scope.addresses.idOf(web.url),
    ...BLANK_WEB,
    TimeZoneId: timeZoneId(web.timeZone ?? 'UTC') ?? BLANK_WEB.TimeZoneId,
  };
  const children = [carriedChildren(web, 'Properties').length === 0 && element('Properties'), ...carriedChildren(web)];
  return objectElement('SPWeb', { Id: web.id, ParentId, Url: web.url }, scope, element('Web', attributes, children));
}

export function changeObject(change: Change, scope: Scope): XmlElement {
  const object = objectElement(
    objectTypeOf(change.object) ?? change.object,
    { Id: change.id, ParentId: '', Url: change.url },
    scope,
  );
  object.attributes[change.action === 'deleted' ? 'IsDeleted' : 'IsSiteRename'] = 'true';
  return object;
}
