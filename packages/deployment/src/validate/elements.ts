import { CAML_FORMS, isStorableYear, VIEW_FLAGS } from '@listport/caml/embedding';
import { numberOf, parseBoolean } from '@listport/core/adapter-kit';
import { childOf, childrenOf, descendantsOf, repeatedBy, type XmlElement } from '@listport/xml';
import { FLAG_ATTRIBUTES, LIST_FLAGS, withFlags } from '../format/list-flags.js';
import { EMPTY_GUID } from '../format/parts.js';
import type { Flag } from './rules.js';

type Check = (source: XmlElement, flag: Flag) => void;

/** Flags each element whose attribute has the value of an earlier one's. */
function checkUnique(
  sources: readonly XmlElement[],
  attribute: string,
  report: (key: string, source: XmlElement) => void,
): void {
  for (const [source, key] of repeatedBy(sources, ({ attributes }) => attributes[attribute])) report(key, source);
}

const checkList: Check = (list, flag) => {
  const { attributes } = list;
  const place = { list: attributes.Title };
  for (const attribute of ['Name', 'ID']) {
    checkUnique(childrenOf(childOf(list, 'Fields')), attribute, (key, field) =>
      flag('unique-field', `Two fields have the ${attribute} ${key}.`, field, place),
    );
  }
  for (const name of attributes.Flags && /^\d{1,20}$/.test(attributes.Flags) ? FLAG_ATTRIBUTES.keys() : []) {
    const value = parseBoolean(attributes[name]);
    if (value !== undefined && withFlags(attributes.Flags!, { [name]: value }) !== String(BigInt(attributes.Flags!)))
      flag('list-flags', `${name}="${value}" disagrees with the list's flags.`, list, place);
  }
  const is = (name: string): boolean => attributes[name] === 'true';
  if (list.name === 'DocumentLibrary' && (attributes.BaseType ?? 'DocumentLibrary') !== 'DocumentLibrary')
    flag('list-settings', `A library has the BaseType ${attributes.BaseType}.`, list, place);
  if ((is('IrmExpire') || is('IrmReject')) && !is('IrmEnabled'))
    flag('list-settings', 'Rights management has settings and is not enabled.', list, place);
  if (is('OnQuickLaunch') && is('Hidden')) flag('list-settings', 'A hidden list is on the Quick Launch.', list, place);
  if (
    /^\d+$/.test(attributes.Flags ?? '') &&
    BigInt(attributes.Flags!) & LIST_FLAGS.hasValidation &&
    !attributes.ValidationFormula?.trim()
  )
    flag('list-settings', 'The flags say that the list has a rule, and it has no ValidationFormula.', list, place);
  if (`${attributes.SendToLocationName ?? ''}${attributes.SendToLocationUrl ?? ''}`.length > 511)
    flag(
      'text-length',
      'SendToLocationName and SendToLocationUrl have more than 511 characters together.',
      list,
      place,
    );
  checkFieldSettings(childOf(list, 'Fields'), flag);
  for (const index of childrenOf(childOf(list, 'FieldIndexes')))
    if (childrenOf(index).length !== 2)
      flag('list-settings', 'An index of several columns does not have two.', index, place);
};

const checkProperties: Check = (bag, flag) => {
  checkUnique(childrenOf(bag), 'Name', (key, property) =>
    flag('unique-property', `Two properties are named ${key}.`, property),
  );
  for (const property of childrenOf(bag)) {
    const { Name, Type, Value } = property.attributes;
    if (!Value) continue;
    const year = /\b(\d{4,})\b/.exec(Value)?.[1];
    const isTime = Type === 'Time' || Type === 'FileSystemTime';
    const fits = isTime
      ? year !== undefined
      : Type === 'Integer'
        ? /^-?\d+$/.test(Value)
        : Type === 'Double'
          ? numberOf(Value) !== undefined
          : Type !== 'Boolean' || parseBoolean(Value) !== undefined;
    if (!fits)
      flag(
        'property-value',
        `The property ${Name} is of the type ${Type} and holds "${Value.slice(0, 60)}".`,
        property,
      );
    else if (isTime && Number(year) > 1601 && !isStorableYear(Number(year)))
      flag('date-range', `The property ${Name} is dated "${Value}".`, property);
  }
};

const checkFile: Check = (file, flag) => {
  const { FileValue, FailureMessage, IsGhosted, Url } = file.attributes;
  if (!FileValue && !FailureMessage && IsGhosted !== 'true' && childrenOf(childOf(file, 'Versions')).length === 0)
    flag('file-content', `${Url} has neither a FileValue nor versions.`, file);
  const { SetupPathVersion = '15' } = file.attributes;
  if (!['2', '3', '4', '15', '16'].includes(SetupPathVersion))
    flag('setup-path-version', `No release has the SetupPathVersion ${SetupPathVersion}.`, file);
};

/** The attributes of a view or a web part that its flags repeat. [MS-PRIMEPF] 2.1.2.59, 2.1.3.2 */
const VIEW_BITS = {
  Hidden: VIEW_FLAGS.hidden,
  RecurrenceRowset: VIEW_FLAGS.recurrence,
  MobileView: VIEW_FLAGS.mobile,
  FPModified: 0x2,
  HackLockWeb: 0x10,
  ReadOnly: 0x20,
  FailIfEmpty: 0x40,
  FreeForm: 0x80,
  FileDialog: 0x100,
  AggregateView: 0x400,
  Threaded: 0x10000,
  Personal: 0x40000,
  OrderedView: 0x400000,
  IncludeVersions: 0x2000000,
  IncludeRootFolder: 0x8000000,
  DefaultViewForContentType: 0x10000000,
};

const checkViewFlags: Check = (view, flag) => {
  const { Flags, Scope = 'Default' } = view.attributes;
  if (Flags === undefined) return;
  const has = (bit: number): boolean => (Number(Flags) & bit) !== 0;
  const wrong = Object.entries(VIEW_BITS)
    .filter(([name, bit]) => parseBoolean(view.attributes[name]) === !has(bit))
    .map(([name]) => name);
  const scopes = has(VIEW_FLAGS.recursive) ? ['RecursiveAll', 'Recursive'] : ['Default', 'FilesOnly'];
  // An export states the scope only where it is not the default, and not on every web part.
  const statesScope = view.name === 'View' || 'Scope' in view.attributes;
  if (statesScope && Scope !== scopes[Number(has(VIEW_FLAGS.filesOnly))]) wrong.push('Scope');
  if (wrong.length > 0)
    flag('view-flags', `The flags of <${view.name}> disagree with its ${wrong.join(' and ')}.`, view);
};

const checkWeb: Check = (web, flag) => {
  const { IsRootWeb, Name, ParentId = EMPTY_GUID, ServerRelativeUrl = '/' } = web.attributes;
  if (IsRootWeb === 'true' && (Name || ParentId !== EMPTY_GUID))
    flag('web-settings', 'The root web has a name or a parent.', web);
  if (!ServerRelativeUrl.startsWith('/'))
    flag('web-settings', `The address "${ServerRelativeUrl}" does not start with a slash.`, web);
};

const checkReceiver: Check = (receiver, flag) => {
  const { Assembly, Class, Url, Filter, Credential = '0', ItemId = '0', HostType, Type } = receiver.attributes;
  if (Boolean(Assembly) !== Boolean(Class) || (Assembly && Url))
    flag('event-receiver', 'A receiver needs an Assembly with a Class, or else a Url.', receiver);
  if (Filter || Credential !== '0' || ItemId !== '0')
    flag('event-receiver', 'Filter, Credential and ItemId are reserved.', receiver);
  if (HostType === 'ListItem' && (Type === 'ItemAdding' || Type === 'ItemAdded'))
    flag('event-receiver', `An item cannot receive ${Type}.`, receiver);
};

const checkLink: Check = (link, flag) => {
  const { IsDirty, WebPartId, LinkNumber, TargetUrl } = link.attributes;
  if (IsDirty === 'true' || (WebPartId === undefined && LinkNumber !== undefined))
    flag('link', `The link to ${TargetUrl} is dirty, or is numbered outside a web part.`, link);
};

function needs(byOperation: Record<string, string[]>): Check {
  return (change, flag) => {
    const { Operation = '' } = change.attributes;
    const missing = (Object.hasOwn(byOperation, Operation) ? byOperation[Operation]! : []).filter(
      (name) => change.attributes[name] === undefined,
    );
    if (missing.length > 0)
      flag('security-change', `The operation ${Operation} needs ${missing.join(' and ')}.`, change);
  };
}

function checkFieldSettings(holder: XmlElement | undefined, flag: Flag): void {
  for (const field of childrenOf(holder, 'Field'))
    for (const fault of CAML_FORMS.faults(field)) flag('attribute-value', fault, field);
}

const ROLE_DETAILS = ['RoleId', 'Title', 'PermMask', 'Hidden'];

/** The checks that need nothing but the element, by its name. */
export const ELEMENT_CHECKS: ReadonlyMap<string, Check> = new Map(
  Object.entries({
    List: checkList,
    DocumentLibrary: checkList,
    Properties: checkProperties,
    File: checkFile,
    Web: checkWeb,
    FieldTemplate(template, flag) {
      if (!childOf(template, 'Field')) flag('attribute-required', '<FieldTemplate> has no <Field>.', template);
      checkFieldSettings(template, flag);
    },
    View: checkViewFlags,
    WebPart: checkViewFlags,
    Attachment(attachment, flag) {
      if (attachment.attributes.Url?.startsWith('/'))
        flag('attachment-url', "The addresses of attachments start at the server's root.", attachment);
    },
    EventReceiver: checkReceiver,
    Link: checkLink,
    GroupX: needs({
      Add: ['OwnerIsUser'],
      Update: ['OwnerIsUser'],
      MemberAdd: ['UserLogin'],
      MemberDelete: ['UserLogin'],
    }),
    RoleX: needs({ RoleAdd: ROLE_DETAILS, RoleUpdate: ROLE_DETAILS }),
    RoleAssignmentX(change, flag) {
      if (change.attributes.GroupTitle && change.attributes.UserLogin)
        flag('security-change', 'A change names both a group and a user.', change);
    },
    Alert(alert, flag) {
      if (alert.attributes.NotifyFrequency === 'Immediate' && alert.attributes.NotifyTime)
        flag('alert', 'An immediate alert has a NotifyTime.', alert);
    },
    WebStructure(structure, flag) {
      const nodes = descendantsOf(structure, 'Element');
      checkUnique(nodes, 'Id', (key, node) => flag('navigation', `Two navigation nodes have the ID ${key}.`, node));
      for (const node of nodes)
        if (Number(node.attributes.Id) < 0)
          flag('navigation', `A navigation node has the ID ${node.attributes.Id}.`, node);
    },
  } satisfies Record<string, Check>),
);
