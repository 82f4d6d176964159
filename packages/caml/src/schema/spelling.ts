import { parseBoolean } from '@listport/core/adapter-kit';
import { attributeOf, type XmlElement } from '@listport/xml';
import { Sources, type PairingRules } from '@listport/xml/kept';

/** The key under which fields, views and content types carry their CAML, whichever format held it. */
export const CAML_SCHEMA = 'caml-schema';

/** The namespace of feature files. */
export const SHAREPOINT_NAMESPACE = 'http://schemas.microsoft.com/sharepoint/';

/** How the elements of CAML, and of the manifests that embed it, are told apart. */
export const CAML_RULES: PairingRules = {
  identify({ name, attributes }, parent) {
    if (parent.name === 'Versions') return attributes.Version;
    if (name === 'ContentType' || name === 'ContentTypeRef') return attributes.ID;
    if (name === 'Form') return attributes.Type;
    return (
      attributes.Name ??
      attributes.Id ??
      attributes.ID ??
      attributes.Url ??
      attributes.NamespaceURI ??
      attributes.Location ??
      attributes.ObjectId ??
      attributes.RoleId
    );
  },
  whole: new Set(['Where', 'XmlDocument', 'Joins']),
  unordered: new Set(['Files', 'Folder']),
};

export const schemaSources: Sources = new Sources(CAML_SCHEMA, CAML_RULES);

/** Reads a flag. Anything but yes gives `undefined`, so that the model holds only what is set. */
export function flagOf(owner: XmlElement | undefined, name: string): true | undefined {
  return parseBoolean(attributeOf(owner, name)) || undefined;
}

export function flagText(set: boolean | undefined): 'TRUE' | undefined {
  return set ? 'TRUE' : undefined;
}

export function braced(guid: string | undefined): string | undefined {
  return guid && `{${guid}}`;
}

/** An element's content alone. The formats that embed CAML share that, and each has attributes of its own. */
export function contentOnly({ name, children }: XmlElement): XmlElement {
  return { name, attributes: {}, children };
}

/** Finds the key of a table whose value is a word, in any letter case. */
export function keyFor<K extends string>(
  table: Readonly<Partial<Record<K, string>>>,
  word: string | undefined,
): K | undefined {
  const lower = word?.trim().toLowerCase();
  return (Object.keys(table) as K[]).find((key) => lower !== undefined && table[key]?.toLowerCase() === lower);
}
