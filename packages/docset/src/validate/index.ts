import { ruleReporter, splitPath, type Context, type Input, type Site } from '@listport/core/adapter-kit';
import { decodePartName, openArchive, readXmlPart, validateOpc, verifyMembers, type Archive } from '@listport/archive';
import { childOf, childrenOf, textOf } from '@listport/xml';
import { FILE_TYPE, LONG_NAME, MAIN_PART, REL, XML_TYPE } from '../format/package.js';
import { holdsPackages, openPackage, readSets } from '../read/index.js';
import { openSet } from '../read/package.js';
import { RULES, type Flag } from './rules.js';

async function checkSet(archive: Archive, context: Context): Promise<void> {
  const report: Flag = ruleReporter('docset', RULES, context);
  const flag = (name: keyof typeof RULES, message: string, part: string): void =>
    report(name, message, { file: archive.name, part });
  const { opc, main, mapping, originalNames, entries } = await openSet(archive, context);
  validateOpc(opc, context);
  if (main.toLowerCase() !== MAIN_PART.toLowerCase() || opc.from('', REL.main).length > 1)
    flag('main-manifest', `The set's manifest is not ${MAIN_PART} alone.`, main);
  for (const { path } of opc.parts) {
    const type = opc.contentType(path);
    if (type && type !== XML_TYPE && type !== FILE_TYPE)
      flag('content-type', `${path} has the content type ${type}.`, path);
  }
  for (const manifest of [main, ...entries.map((entry) => entry.manifest)]) {
    const member = opc.archive.find(manifest);
    const root = member && (await readXmlPart(member, context));
    const shape = childrenOf(root)
      .map((child) =>
        child.name === 'Property'
          ? `(${childrenOf(child)
              .map(({ name }) => name)
              .join()})`
          : child.name,
      )
      .join(' ');
    if (!root) flag('manifest-missing', `${manifest} is missing.`, manifest);
    else if (root.name !== 'Properties' || !/^ContentType ContentTypeName( \(Name,Value,Type\))+$/.test(shape))
      flag('manifest-form', `${manifest} is not a property manifest.`, manifest);
    else if (!/^0x([\da-f]{2})+$/i.test(textOf(childOf(root, 'ContentType'))?.trim() ?? ''))
      flag('content-type-id', `${manifest} has no well-formed content type ID.`, manifest);
  }
  const parts = entries.flatMap(({ part }) => part ?? []);
  for (const part of parts) {
    if (/[^\x21-\x7e]/.test(part)) flag('name-encoding', `${part} is not URL-encoded.`, part);
    if (splitPath(part).name.length >= LONG_NAME)
      flag('name-length', `The name of ${decodePartName(part)} is not shortened.`, part);
  }
  const names = new Set(parts.map((part) => splitPath(part).name));
  for (const name of originalNames.keys())
    if (!names.has(name))
      flag('name-mapping', `The mapping names ${name}, which is not a file of the set.`, mapping?.path ?? '');
  if (originalNames.size > 0 && !opc.relationships.some(({ type }) => type === REL.mapping))
    flag('name-mapping', 'No relationship leads to the mapping.', mapping?.path ?? '');
  await verifyMembers(opc.parts, context);
}

export async function validateSets(input: Input, context: Context): Promise<Site> {
  const archive = await openArchive(input, context);
  if (!holdsPackages(archive)) await checkSet(archive, context);
  else for (const member of archive.members) await checkSet(await openPackage(member, context), context);
  return readSets(input, context);
}
