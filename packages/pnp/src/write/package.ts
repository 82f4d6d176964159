// Packs a template and its files as PnP's own tools do. The manifest, the properties and the map are XAML.
import { opcMembers, xmlPart, type NewMember, type NewPart, type Relationship } from '@listport/archive';
import { guidFromName, type Chunks } from '@listport/core/adapter-kit';
import { element, inNamespace, type XmlElement } from '@listport/xml';
import { REL } from '../format/package.js';
import type { Files } from './files.js';

const MODEL =
  'clr-namespace:OfficeDevPnP.Core.Framework.Provisioning.Connectors.OpenXML.Model;assembly=OfficeDevPnP.Core';
const XAML = 'http://schemas.microsoft.com/winfx/2006/xaml';
const TYPE = 'application/pnpprovisioningtemplate';
const PARTS = {
  manifest: 'manifest.xml',
  properties: 'ProvisioningTemplate/props.xml',
  origin: 'files.origin',
  map: 'ProvisioningTemplate/files-map.xml',
};

const storedName = (path: string): string =>
  guidFromName(`file:${path}`) +
  (/\.[a-z\d]{1,8}$/i
    .exec(path)?.[0]
    .toLowerCase()
    .replace(/^\.(rels|origin)$/, '.bin') ?? '.bin');

const filePart = (path: string, open: () => Chunks): NewPart => ({
  path: `Files/${storedName(path)}`,
  open,
  contentType: 'application/unknown',
});

const xaml = (path: string, type: string, root: XmlElement): NewPart => ({
  ...xmlPart(path, inNamespace(MODEL, root)),
  contentType: `${TYPE}.${type}`,
});

/** The template comes first, as writing it is what finds the files. */
export function* packageMembers(name: string, template: () => Chunks, files: Files): Generator<NewMember> {
  const main = filePart(name, template);
  yield main;

  const stored = [main, ...[...files.contents].map(([path, content]) => filePart(path, () => content.open()))];
  const entries = [name, ...files.contents.keys()].map((path) =>
    inNamespace(XAML, element('String', { 'x:Key': storedName(path) }, [path])),
  );
  const parts: NewPart[] = [
    ...stored,
    xaml(PARTS.manifest, 'manifest', element('PnPManifest', { Type: 'Full' })),
    xaml(
      PARTS.properties,
      'properties',
      element('PnPProperties', { Author: '', Generator: 'Listport', Id: guidFromName(name), TemplateFileName: name }),
    ),
    xaml(
      PARTS.map,
      'files.map',
      element('PnPFilesMap', { 'xmlns:x': XAML }, [element('PnPFilesMap.Map', {}, entries)]),
    ),
    { path: PARTS.origin, open: () => [], contentType: `${TYPE}.origin` },
  ];
  const relationships: Relationship[] = [
    { source: '', type: REL.manifest, target: PARTS.manifest },
    ...(['properties', 'origin', 'map'] as const).map((key) => ({
      source: PARTS.manifest,
      type: REL[key],
      target: PARTS[key],
    })),
    ...stored.map(({ path }) => ({ source: PARTS.origin, type: REL.file, target: path })),
  ];
  yield* opcMembers(parts, relationships, { absoluteTargets: true }).filter((member) => member !== main);
}
