import { joinPath, splitPath, UniqueNames } from '@listport/core/adapter-kit';
import { element, inNamespace, type XmlElement } from '@listport/xml';
import type { NewMember } from '../archive.js';
import { xmlPart } from '../parts.js';
import { CONTENT_TYPES_PART, type Relationship } from './read.js';

/** A part to write. One with no content type is left without. */
export interface NewPart extends NewMember {
  contentType: string | undefined;
}

const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';

function contentTypes(parts: readonly NewPart[]): XmlElement {
  const extension = ({ path }: NewPart): string => /\.([a-z\d]+)$/i.exec(path)?.[1]?.toLowerCase() ?? '';
  const defaults = new Map<string, string | undefined>([
    ['rels', 'application/vnd.openxmlformats-package.relationships+xml'],
    ['', undefined],
  ]);
  const isGeneral = ({ contentType }: NewPart): boolean => !contentType?.endsWith('+xml');
  for (const part of parts)
    if (isGeneral(part) && (!part.contentType || !defaults.has(extension(part))))
      defaults.set(extension(part), part.contentType);
  const overridden = parts.filter((part) => part.contentType && part.contentType !== defaults.get(extension(part)));
  return element('Types', {}, [
    ...[...defaults].map(
      ([Extension, ContentType]) => ContentType !== undefined && element('Default', { Extension, ContentType }),
    ),
    ...overridden.map(({ path, contentType }) =>
      element('Override', { PartName: `/${path}`, ContentType: contentType }),
    ),
  ]);
}

function relationshipsPart(source: string, relationships: readonly Relationship[], absolute: boolean): NewMember {
  const { folder, name } = splitPath(source);
  const ids = new UniqueNames();
  const entries = relationships.map(({ id, type, target, external }, index) => {
    const isBelow = !absolute && (folder === '' || target.startsWith(`${folder}/`));
    const path = (isBelow ? target.slice(folder.length + Number(folder !== '')) : `/${target}`).replaceAll(' ', '%20');
    const given = id ?? `rId${index + 1}`;
    return element('Relationship', {
      Id: ids.claim(given, (attempt) => `${given}_${attempt}`),
      Type: type,
      Target: external ? target : path,
      TargetMode: external ? 'External' : undefined,
    });
  });
  return xmlPart(
    joinPath(folder, '_rels', `${name}.rels`),
    inNamespace(`${PACKAGE}/relationships`, element('Relationships', {}, entries)),
  );
}

/** Returns the members of a package: its content types, its relationships and its parts. */
export function opcMembers(
  parts: readonly NewPart[],
  relationships: readonly Relationship[],
  { absoluteTargets = false }: { absoluteTargets?: boolean } = {},
): NewMember[] {
  const bySource = new Map<string, Relationship[]>();
  for (const relationship of relationships) {
    if (!bySource.has(relationship.source)) bySource.set(relationship.source, []);
    bySource.get(relationship.source)!.push(relationship);
  }
  return [
    xmlPart(CONTENT_TYPES_PART, inNamespace(`${PACKAGE}/content-types`, contentTypes(parts))),
    ...[...bySource].map(([source, own]) => relationshipsPart(source, own, absoluteTargets)),
    ...parts,
  ];
}
