import { ruleReporter, type Context, type Rules } from '@listport/core/adapter-kit';
import type { OpcPackage } from './read.js';

/** The rules of the Open Packaging Conventions that are checked. */
export const PACKAGE_RULES = {
  'content-type': {
    requires: 'Each part has a content type.',
    remedy: 'Reading is not affected. Add a Default or an Override to [Content_Types].xml.',
  },
  target: {
    requires: "Each relationship's target is in the package.",
    remedy: 'Reading fails if the part holds a table or a document. Restore the part, or remove the relationship.',
  },
  'unique-name': {
    requires: 'No two parts have names that differ only in letter case.',
    remedy: 'Both are read. Remove or rename one.',
  },
  'part-name': {
    requires: "No piece of a part's name ends in a dot, or holds an encoded slash or backslash.",
    remedy: 'Reading is not affected. Rename the part, and its relationship.',
  },
} satisfies Rules;

/** Reports the rules of the Open Packaging Conventions that a package breaks. */
export function validateOpc(opc: OpcPackage, context: Context): void {
  const flag = ruleReporter('opc', PACKAGE_RULES, context);
  for (const { path: part } of opc.parts) {
    if (!opc.contentType(part)) flag('content-type', `${part} has no content type.`, { part });
    // ISO/IEC 29500-2, 9.1.1.1
    if (/\.(\/|$)|%2f|%5c/i.test(part)) flag('part-name', `${part} is not a legal name for a part.`, { part });
    if (opc.archive.findAll(part).length > 1) flag('unique-name', `More than one part is named ${part}.`, { part });
  }
  for (const { source, target, external } of opc.relationships) {
    if (external || opc.archive.find(target)) continue;
    flag('target', `${source || 'The package'} refers to ${target}, which is missing.`, {
      part: source || '_rels/.rels',
    });
  }
}
