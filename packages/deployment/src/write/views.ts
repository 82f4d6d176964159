// A view stands twice in a manifest: in its list, and as the web part of its page. [MS-PRIMEPF] 2.1.2.59, 2.1.2.62
import { writeView } from '@listport/caml';
import { NEWEST_RELEASE, VIEW_FLAGS, viewFlags } from '@listport/caml/embedding';
import { isFromVersion1, type View } from '@listport/core/adapter-kit';
import { childOf, element, type AttributeValues, type XmlElement, type XmlNode } from '@listport/xml';
import { deploymentNative, sources } from '../format/native.js';
import { version1ViewFlags } from '../version-1/writer.js';
import { urlIn, type Scope } from './scope.js';

const allFalse = (names: string): AttributeValues => Object.fromEntries(names.split(' ').map((name) => [name, false]));

/** What both state, and the model has no word for. */
export const UNUSED_SETTINGS: AttributeValues = {
  ...allFalse('Threaded FPModified ReadOnly Personal OrderedView'),
  ModerationType: '',
};
export const WEB_PART_PLACE: AttributeValues = {
  WebPartZoneID: 'Main',
  IsIncluded: true,
  WebPartOrder: 1,
  FrameState: 0,
};
const UNUSED_IN_LIST = allFalse(
  'MobileDefaultView DefaultViewForContentType HackLockWeb FailIfEmpty FreeForm FileDialog AggregateView IncludeRootFolder IncludeVersions',
);

const isMobileDefault = (view: View): boolean => view.isDefault === true && view.mobile === true;

function flagsOf(view: View): number {
  if (isFromVersion1(view) && deploymentNative(view)) return version1ViewFlags(view);
  const source = sources.of(view);
  return source
    ? viewFlags(view, Number(source.attributes.Flags))
    : viewFlags(view) | (isMobileDefault(view) ? VIEW_FLAGS.mobileDefault : 0);
}

/** Returns the attributes that both have, and that follow from the model. */
export function viewSettings(view: View): AttributeValues {
  return {
    Flags: flagsOf(view),
    Hidden: view.hidden ?? false,
    Scope: writeView(view).attributes.Scope,
    RecurrenceRowset: isFromVersion1(view) && deploymentNative(view) ? undefined : view.kind === 'calendar',
  };
}

/** Adds to the content of a view what a server adds when it saves one. */
export function savedContent(view: View): XmlNode[] {
  const written = writeView(view);
  const givenMobile = childOf(written, 'Mobile');
  const standard = [element('ViewData'), element('Aggregations', { Value: 'Off' })];
  // The schema wants both attributes, and a template can have one alone.
  const mobile = element('Mobile', {
    MobileItemLimit: 3,
    MobileSimpleViewField: view.query.fields?.find((name) => name !== 'DocIcon') ?? 'ID',
    ...givenMobile?.attributes,
  });
  return [
    ...written.children.filter((child) => child !== givenMobile),
    ...standard.filter(({ name }) => !childOf(written, name)),
    mobile,
  ];
}

export function viewElement(view: View, scope: Scope): XmlElement {
  const { attributes, children } = writeView(view);
  const Url = view.url?.startsWith('/') ? view.url : urlIn(scope, view.url);
  const own = {
    Name: view.id,
    DefaultView: view.isDefault ?? false,
    ...viewSettings(view),
    Type: attributes.Type,
    MobileView: view.mobile ?? false,
    ...UNUSED_IN_LIST,
    DisplayName: view.title,
    Url,
    FileId: scope.addresses.idOf(Url),
    BaseViewID: 1,
    WebPartZoneID: 'Main',
  };
  if (deploymentNative(view)) return element('View', own, children);
  const saved = {
    ...UNUSED_SETTINGS,
    ...WEB_PART_PLACE,
    MobileDefaultView: isMobileDefault(view),
    TabularView: (view.kind ?? 'table') === 'table',
    WebPartTypeId: NEWEST_RELEASE.viewWebPart,
  };
  return element('View', { ...own, ...saved }, savedContent(view));
}
