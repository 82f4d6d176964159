import { UNKNOWN_TIME } from '@listport/caml/embedding';
import { guidFromName, type Site } from '@listport/core/adapter-kit';
import { element, inNamespace, textElement, type XmlElement } from '@listport/xml';
import { PREFIXES, XSD } from '../format/native.js';
import { REL } from '../format/relationships.js';

/** A part that every template has. `from` is the package, or the template's own metadata. */
export interface StandardPart {
  type: string;
  path: string;
  contentType: string;
  from: 'package' | 'start';
  root: XmlElement;
}

const CORE = 'http://schemas.openxmlformats.org/package/2006/metadata/core-properties';
export const DUBLIN_CORE = 'http://purl.org/dc/elements/1.1/';
// Visual Basic, Access, OLE Automation and the database engine.
const LIBRARIES = [
  '000204EF-0000-0000-C000-000000000046',
  '4AFFC9A0-5F99-101B-AF4E-00AA003F0F07',
  '00020430-0000-0000-C000-000000000046',
  '4AC9E1DA-5BAD-4AC7-86E3-24F4CDCECA28',
];

const texts = (entries: Record<string, string | number | undefined>): XmlElement[] =>
  Object.entries(entries).flatMap(([name, text]) => textElement(name, text) ?? []);

export function standardParts({ web }: Site, version: 12 | 14, isWeb: boolean): StandardPart[] {
  const described = texts({
    title: web.title,
    description: web.description,
    identifier: guidFromName(`template:${web.lists.map(({ id }) => id).join()}`),
  });
  const core = element(
    'coreProperties',
    { 'xmlns:cp': CORE, 'xmlns:dc': DUBLIN_CORE },
    described.map((entry) => inNamespace(DUBLIN_CORE, entry)),
  );
  const settings = texts({
    TemplateFormat: version === 12 ? 1 : 2,
    RequiredAccessVersion: version,
    AccessServicesVersion: isWeb ? '1.2' : undefined,
    FlipRightToLeft: 0,
    PerformLocalizationFixup: 0,
    PerformFontFixup: 0,
    VariationIdentifier: '',
  });
  const properties = [
    ['ANSI Query Mode', 4, 0],
    ['Themed Form Controls', 4, 1],
    ['UseMDIMode', 2, 0],
    ['ShowDocumentTabs', 1, -1],
  ].map(([Name, Type, Value]) => element('Property', { Name, Type, Value }));
  const references = LIBRARIES.map((guid) => element('VBAReference', {}, texts({ GUID: `{${guid}}` })));
  const inDatabase = (type: string, name: string, root: XmlElement): StandardPart => ({
    type,
    path: `template/database/${name}.xml`,
    contentType: 'application/xml',
    from: 'start',
    root,
  });
  return [
    {
      type: REL.start,
      path: 'template/template.xml',
      contentType: 'application/xml',
      from: 'package',
      root: inNamespace(REL.start, element('Template', {}, settings)),
    },
    {
      type: REL.core,
      path: 'docProps/core.xml',
      contentType: 'application/vnd.openxmlformats-package.core-properties+xml',
      from: 'package',
      root: inNamespace(CORE, core),
    },
    inDatabase(
      REL.legacyProperties,
      'databaseProperties',
      inNamespace(REL.legacyProperties, element('Properties', {}, properties)),
    ),
    inDatabase(
      REL.navigation,
      'navpane',
      element('root', PREFIXES, [
        inNamespace(XSD, element('schema', {}, [element('element', { name: 'dataroot' }, [element('complexType')])])),
        element('dataroot', { generated: UNKNOWN_TIME.value }),
      ]),
    ),
    inDatabase(REL.references, 'vbaReferences', inNamespace(REL.references, element('VBAReferences', {}, references))),
  ];
}
