import type { Context } from '@listport/core';
import type { OpcPackage } from './read.js';

/** The rules of the Open Packaging Conventions that are checked, each with what it requires. */
export const OPC_RULES: Readonly<Record<`opc/${string}`, string>> = {
  'opc/content-type': 'Each part has a content type.',
  'opc/target': "Each relationship's target is in the package.",
  'opc/unique-name': 'No two parts have names that differ only in letter case.',
};

/** Reports the rules of the Open Packaging Conventions that a package breaks. */
export function validateOpc(opc: OpcPackage, context: Context): void {
  for (const { path: part } of opc.parts) {
    if (!opc.contentType(part))
      context.report('opc/content-type', `${part} has no content type.`, {
        place: { part },
        remedy: 'Add a Default or an Override to [Content_Types].xml.',
      });
    if (opc.archive.findAll(part).length > 1)
      context.report('opc/unique-name', `More than one part is named ${part}.`, {
        place: { part },
        remedy: 'Remove or rename one.',
      });
  }
  for (const { source, target, external } of opc.relationships) {
    if (external || opc.archive.find(target)) continue;
    context.report('opc/target', `${source || 'The package'} refers to ${target}, which is missing.`, {
      place: { part: source || '_rels/.rels' },
      remedy: 'Restore the part, or remove the relationship.',
    });
  }
}
