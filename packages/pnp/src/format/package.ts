// A .pnp is an OPC zip. Its files have GUIDs for names, and a map gives each its real path.
import { blocksOf, decodeHead, type Member } from '@listport/core/adapter-kit';
import { rootName } from '@listport/xml';

export const PNP = 'pnp';

const RELATIONSHIPS = 'http://schemas.dev.office.com/pnp/provisioningtemplate/v1';
export const REL = {
  manifest: `${RELATIONSHIPS}/manifest`,
  properties: `${RELATIONSHIPS}/properties`,
  origin: `${RELATIONSHIPS}/files.origin`,
  map: `${RELATIONSHIPS}/files.map`,
  file: `${RELATIONSHIPS}/file`,
} as const;

/** Says whether the start of a document is that of a template. Any other root makes a fragment. */
export function isTemplateHead(head: string): boolean {
  return /^Provisioning(Template)?$/.test(rootName(head) ?? '') && /\/PnP\/\d{4}\/\d\d\/ProvisioningSchema/i.test(head);
}

export async function isTemplate(member: Member): Promise<boolean> {
  if (!/\.xml$/i.test(member.path)) return false;
  for await (const head of blocksOf(member.open(), 1 << 14)) return isTemplateHead(decodeHead(head));
  return false;
}

/**
 * Returns the path that a template means by a file's name, with forward slashes. It is `undefined` if the name leaves
 * the template's folder.
 */
export function pathInTemplate(name: string): string | undefined {
  if (/^([/\\]|[a-z][a-z\d+.-]*:)|\0/i.test(name.trim())) return undefined;
  const parts: string[] = [];
  for (const part of name.trim().split(/[/\\]/)) {
    if (/^\.\. *$/.test(part)) {
      if (parts.pop() === undefined) return undefined;
    } else if (!/^\.? *$/.test(part)) parts.push(part);
  }
  return parts.join('/');
}
