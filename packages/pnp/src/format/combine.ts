// Several templates merge as the engine would apply them, one after the other.
import { childrenOf, type XmlElement } from '@listport/xml';
import { PAIRING } from './schema.js';

/** These stand once in their parent, and gather what each template has in them. */
const CONTAINERS =
  /^(Preferences|Parameters|Localizations|Security|Additional\w+|SiteGroups|Members|Permissions|Role(Definition|Assignment)s|SiteFields|ContentTypes|Lists|ContentTypeBindings|Views|Fields|FieldRefs|DataRows|Folders|FieldDefaults|Files|Pages|ClientSidePages|TermGroups|Features|(Site|Web)Features|CustomActions|(Site|Web|User)CustomActions|PropertyBagEntries|Properties|Providers|SiteWebhooks|\w+Settings)$/;
/** Two of these with one identity are one thing, which the later template adds to. */
const GROWING = new Set(['ListInstance', 'ContentType', 'Folder', 'SiteGroup']);
/** In these, each child stands once. */
const SECTIONED = new Set(['Provisioning', 'ProvisioningTemplate', 'ListInstance']);
const REPEATED_SECTIONS = new Set(['Templates', 'Sequence']);

function keyOf(child: XmlElement, parent: XmlElement): string | undefined {
  if (CONTAINERS.test(child.name)) return child.name;
  if (SECTIONED.has(parent.name) && !REPEATED_SECTIONS.has(child.name)) return child.name;
  const identity = PAIRING.identify(child, parent);
  return identity === undefined ? undefined : `${child.name} ${identity.toLowerCase()}`;
}

/** Returns one element with the attributes and the children of several. Where they disagree, the later one wins. */
export function combine(elements: readonly XmlElement[]): XmlElement {
  if (elements.length === 1) return elements[0]!;
  const combined: XmlElement = { ...elements[0]!, attributes: {}, children: [] };
  const places = new Map<string, number>();
  for (const each of elements) {
    Object.assign(combined.attributes, each.attributes);
    for (const child of childrenOf(each)) {
      const key = keyOf(child, each);
      const place = key === undefined ? undefined : places.get(key);
      if (place === undefined) {
        if (key !== undefined) places.set(key, combined.children.length);
        combined.children.push(child);
      } else if (CONTAINERS.test(child.name) || GROWING.has(child.name)) {
        combined.children[place] = combine([combined.children[place] as XmlElement, child]);
      } else combined.children[place] = child;
    }
  }
  return combined;
}
