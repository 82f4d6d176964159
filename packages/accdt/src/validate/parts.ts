import { isLegalName, LONGEST_NAME } from '@listport/access';
import { readBytes, UniqueNames } from '@listport/core/adapter-kit';
import { childOf, childrenOf, descendantsOf, textOf } from '@listport/xml';
import { OBJECT_RELS, REL } from '../format/relationships.js';
import { definedName } from '../read/list-definition.js';
import type { Template } from '../read/template.js';
import type { Flag } from './rules.js';

const OBJECT_TYPES = ['Table', 'Link', 'SQLLink', 'Query', 'Form', 'Report', 'Macro', 'Module'];
const SINGLE = [REL.relationships, REL.navigation, REL.references, REL.properties, REL.legacyProperties];
const RESOURCES: string[] = [REL.image, REL.imageCluster, REL.theme];
const FROM_PACKAGE: string[] = [REL.start, REL.icon, REL.preview, REL.instantiationForm];
const FROM_OBJECTS: string[] = [REL.data, REL.dataMacros, REL.variation];
const WITH_PROPERTIES: string[] = [REL.form, REL.report, REL.query, REL.listDefinition];

async function checkDefinition(template: Template, part: string, flag: Flag): Promise<string | undefined> {
  const root = await template.xml(part);
  const requests = descendantsOf(root, 'Body').flatMap((body) => childrenOf(body));
  if (!definedName(root) || !descendantsOf(root, 'templateID')[0])
    flag('list-definition', 'There is no AddList with a listName and a templateID.', { part });
  for (const request of requests.filter(({ name }) => name !== 'AddList')) {
    const sections = childrenOf(request)
      .map(({ name }) => name)
      .join(' ');
    if (request.name !== 'UpdateList' || !sections.includes('listProperties newFields updateFields'))
      flag('list-definition', `A ${request.name} request is not an UpdateList with its three sections.`, { part });
  }
  return definedName(root);
}

async function checkObjects(template: Template, flag: Flag): Promise<void> {
  const { opc } = template;
  const names = new UniqueNames();
  for (const { part, relationship, type, name } of template.objects.filter((object) => opc.archive.find(object.part))) {
    const defined = relationship === REL.listDefinition ? await checkDefinition(template, part, flag) : undefined;
    if (WITH_PROPERTIES.includes(relationship) && opc.from(part, REL.objectProperties).length !== 1)
      flag('object-properties', `${part} does not have one properties part.`, { part });
    // Access gives a web table's metadata to its schema, and not to its List Definition.
    if (
      defined !== undefined &&
      template.objects.some((other) => other.relationship === REL.object && other.name === defined)
    )
      continue;
    if (opc.from(part, REL.metadata).length !== 1 || !OBJECT_TYPES.includes(type ?? ''))
      flag('object-metadata', `${part} does not have one metadata part with a known type.`, { part });
    else if (!isLegalName(name ?? '') || names.has(`${type} ${name}`))
      flag('object-name', `The name "${name ?? ''}" is illegal, or another ${type?.toLowerCase()} has it.`, { part });
    names.claim(`${type} ${name}`);
  }
}

async function checkResources(template: Template, flag: Flag): Promise<void> {
  const names = new UniqueNames();
  for (const { type, target: part } of template.opc
    .from(template.start)
    .filter((link) => RESOURCES.includes(link.type))) {
    const [only, second] = template.opc.from(part, REL.resourceName);
    const name =
      only && !second && template.opc.archive.find(only.target)
        ? (await template.text(only.target)).replace(/[\r\n\0]+$/, '')
        : '';
    if (
      name === '' ||
      name.length > LONGEST_NAME ||
      /[!`[\];.~#%&*{}\\:<>?/|"\n]/.test(name) ||
      names.has(`${type} ${name}`)
    )
      flag('resource-name', `${part} has no name of its own that is legal.`, { part });
    names.claim(`${type} ${name}`);
    const theme = type === REL.theme ? template.opc.archive.find(part) : undefined;
    if (theme && String.fromCharCode(...(await readBytes(theme.open())).subarray(0, 2)) !== 'PK')
      flag('theme', `${part} is not a zip.`, { part });
  }
}

/** Checks which parts a template has, and how they hang together. */
export async function checkParts(template: Template, flag: Flag): Promise<void> {
  const { opc, start } = template;
  if (opc.from('', REL.start).length !== 1)
    flag('start-part', 'The package has more than one template metadata part.', { part: '_rels/.rels' });
  const settings = await template.xml(start);
  const services = textOf(childOf(settings, 'AccessServicesVersion'))?.trim();
  if (services && !/^\d+\.\d+$/.test(services))
    flag('access-version', `AccessServicesVersion is "${services}".`, { part: start });
  const version = textOf(childOf(settings, 'RequiredAccessVersion'))?.trim();
  if (version !== '12' && version !== '14')
    flag('access-version', `RequiredAccessVersion is "${version ?? ''}".`, { part: start });
  for (const type of SINGLE)
    if (opc.from(start, type).length > 1)
      flag('single-part', `There is more than one relationship of the type ${type}.`, { part: start });
  // A variation of a table has rows of its own.
  const variations = opc.relationships.filter(({ type }) => type === REL.variation).map(({ target }) => target);
  const holders = new Set([...template.objects.map(({ part }) => part), ...variations]);
  for (const { source, type, target } of opc.relationships) {
    const expected = FROM_PACKAGE.includes(type)
      ? ''
      : OBJECT_RELS.has(type) || [...SINGLE, ...RESOURCES].includes(type)
        ? start
        : source;
    const isFromObject = holders.has(source);
    if (FROM_OBJECTS.includes(type) && !isFromObject)
      flag('part-source', `${target} should hang from an object.`, { part: source });
    if (source !== expected)
      flag('part-source', `${target} should hang from ${expected || 'the package'}.`, { part: source });
  }
  await checkObjects(template, flag);
  await checkResources(template, flag);
}
