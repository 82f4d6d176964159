import { expect, test } from 'vitest';
import { deployment, DEPLOYMENT_RULES } from '@listport/deployment';
import { casePath } from '#test/packages';
import { codesOf, convertInMemory, errorsOf, findings, folderInput } from '#test/sites';
import { rawCabinet } from '../../../tools/src/samples/cabinet.js';
import { createContext, memoryInput, validate } from '@listport/core/adapter-kit';
import { edited, fullParts } from './full-package.js';

const parts = await fullParts();
const UNKNOWN = '99999999-9999-4999-8999-999999999999';
const part = (name, pattern, replacement) => () => folderInput(edited(parts, name, pattern, replacement));
const manifest = (pattern, replacement) => part('Manifest.xml', pattern, replacement);
const attribute = (element, name, value) =>
  manifest(new RegExp(`(<${element}(?= )[^>]*? ${name}=")[^"]*`), `$1${value}`);
const objectOf = (type) => `<SPObject [^>]*ObjectType="${type}"[^]*?</SPObject>`;
const moved = (type) => manifest(new RegExp(`(${objectOf(type)})([^]*)(</SPObjects>)`), '$2$1$3');
const files = (more) => () => folderInput({ ...parts, ...more });

function withRepeatedName() {
  const members = [...Object.entries(parts), ['00000000.dat', 'other bytes']].map(([name, data]) => ({
    name,
    data: Buffer.from(data),
  }));
  const data = Buffer.concat(members.map((member) => member.data));
  const blocks = Array.from({ length: Math.ceil(data.length / 32_768) }, (_, index) =>
    data.subarray(index * 32_768, (index + 1) * 32_768),
  );
  return memoryInput(
    'a.cmp',
    rawCabinet(
      0,
      blocks.map((block) => ({ data: block, size: block.length })),
      members.map((member) => ({ name: member.name, size: member.data.length })),
    ),
  );
}

/** Makes the package one for the Migration API, and then changes a part. */
const migration = (name, pattern, replacement) => () => {
  const marked = edited(parts, 'ExportSettings.xml', ' SiteUrl=', ' SourceType="FileShare"$&');
  return folderInput(name ? edited(marked, name, pattern, replacement) : marked);
};

const BREAKS = {
  'view-flags': attribute('View', 'Hidden', 'true'),
  'setup-path-version': attribute('File', 'SetupPathVersion', '14'),
  'attachment-url': attribute('Attachment', 'Url', '/sites/a/b.txt'),
  'migration-source': files({ 'UserGroupMap.xml': parts['UserGroup.xml'], 'UserGroup.xml': undefined }),
  'migration-version': migration('SystemData.xml', '15.0.0.0', '14.0.0.0'),
  'migration-characters': migration('Manifest.xml', 'Name="note"', 'Name="no&#x1;te"'),
  'migration-parts': files({ 'UserGroupMap.xml': parts['UserGroup.xml'], 'Requirements.xml': undefined }),
  'migration-schema': migration(),
  'migration-login': migration(),
  'migration-size': migration('Manifest.xml', new RegExp(objectOf('SPListItem')), '$&'.repeat(251)),
  'part-required': files({ 'RootObjectMap.xml': undefined }),
  'part-root': part('Requirements.xml', 'urn:deployment', 'urn:other'),
  'manifest-listed': part('SystemData.xml', '</ManifestFiles>', '<ManifestFile Name="Manifest1.xml" />$&'),
  'object-count': part('SystemData.xml', 'ObjectsProcessed="', '$&1'),
  'schema-version': part('SystemData.xml', '15.0.0.0', '9'),
  'payload-missing': files({ '00000000.dat': undefined }),
  'payload-ambiguous': withRepeatedName,
  'payload-name': attribute('File', 'FileValue', 'Vendor.xml'),
  'payload-unused': files({ '0000FFFF.dat': 'x' }),
  'attribute-required': manifest(' FeatureDefinitionName="Tides"', ''),
  'attribute-value': attribute('ListItem', 'IntId', 'one'),
  'text-length': attribute('List', 'Title', 'x'.repeat(256)),
  'date-range': attribute('ListItem', 'TimeCreated', '60354-01-01T00:00:00'),
  'object-type': manifest('"SPFeature"', '"SPAlert"'),
  'object-url': manifest(/(ObjectType="SPFile"[^>]*) Url="[^"]*"/, '$1'),
  'unique-object': manifest(new RegExp(objectOf('SPFolder')), '$&$&'),
  'unique-item': manifest(' IntId="2"', ' IntId="1"'),
  'unique-field': manifest(/(<Field [^>]*\bName=")Crew/, '$1Due'),
  'unique-property': manifest('Name="note"', 'Name="count"'),
  'unique-principal': part('UserGroup.xml', 'User Id="2"', 'User Id="1"'),
  'order-dependency': moved('SPList'),
  'order-mandated': moved('DeploymentFieldTemplate'),
  'root-folder': attribute('List', 'RootFolderId', UNKNOWN),
  'root-object': part('RootObjectMap.xml', / Id="[^"]*"/, ` Id="${UNKNOWN}"`),
  'list-flags': attribute('List', 'EnableVersioning', 'true'),
  'list-settings': attribute('DocumentLibrary', 'BaseType', 'GenericList'),
  'item-list': attribute('ListItem', 'ParentListId', UNKNOWN),
  'item-folder': attribute('ListItem', 'ParentFolderId', UNKNOWN),
  'item-file': manifest(/(FileUrl="Documents\/Quay tender\/Empty.txt"[^>]*DocId=")[^"]*/, `$1${UNKNOWN}`),
  'item-field': manifest('Name="Crew" Value', 'Name="Gang" Value'),
  'item-value': manifest('Name="Crew" Value="', '$&x'),
  'item-content-type': attribute('ListItem', 'ContentTypeId', '0x0107'),
  'file-content': manifest(/(<File [^>]*Empty.txt[^>]*) FileValue="[^"]*"/, '$1'),
  'property-value': manifest('Access="ReadWrite" Value="7"', 'Access="ReadWrite" Value="seven"'),
  'user-reference': attribute('ListItem', 'Author', '77'),
  'person-value': manifest('Name="Owner" Value="', '$&7'),
  'role-reference': attribute('Assignment', 'RoleId', '77'),
  'grant-object': attribute('RoleAssignment', 'ObjectId', UNKNOWN),
  'page-file': attribute('View', 'FileId', UNKNOWN),
  'page-listed': part('ViewFormsList.xml', /<ViewForm [^>]*>/, ''),
  'lookup-map': part('LookupListMap.xml', 'Included="true"', 'Included="false"'),
  'web-settings': attribute('Web', 'Name', 'named'),
  'web-requirement': attribute('Web', 'Language', '3082'),
  'event-receiver': attribute('EventReceiver', 'Class', ''),
  link: attribute('Link', 'IsDirty', 'true'),
  alert: attribute('Alert', 'ListId', UNKNOWN),
  'security-change': manifest(/(<GroupX [^>]*) UserLogin="[^"]*"/, '$1'),
  navigation: manifest('Id="1026"', 'Id="1025"'),
};

test('the unbroken package has no findings', async () => {
  expect((await findings(folderInput(parts))).filter(({ code }) => code.startsWith('deployment/'))).toEqual([]);
});

test.each(Object.entries(DEPLOYMENT_RULES))('a package that breaks %s is flagged', async (name, { warning }) => {
  const found = await findings(BREAKS[name]());
  expect(codesOf(warning ? found : errorsOf(found))).toContain(`deployment/${name}`);
  expect(found.find(({ code }) => code === `deployment/${name}`)).toMatchObject({
    remedy: expect.not.stringMatching(/export again/i),
    place: name === 'migration-size' ? {} : { part: expect.any(String) },
  });
});

const mendable = Object.entries(DEPLOYMENT_RULES).filter(([, { remedy }]) => /Convert(ing)? (to|the|it)/.test(remedy));
test.each(mendable)('the conversion that %s advises mends it', async (name, { remedy }) => {
  const salvage = remedy.includes('--salvage');
  const broken = BREAKS[name]();
  const between = remedy.includes('.wsp') ? (await convertInMemory(broken, 'a.wsp', { salvage })).input : broken;
  const { input } = await convertInMemory(between, 'b.cmp', { salvage });
  expect(codesOf(await findings(input))).not.toContain(`deployment/${name}`);
});

test.each([
  ['attribute-value', manifest(/(<Field [^>]*)\bName="Crew"/, '$& Sealed="maybe"')],
  ['attribute-required', manifest(/(<FieldTemplate [^>]*>)[^]*?(<\/FieldTemplate>)/, '$1$2')],
])("a field's definition that breaks %s is flagged", async (name, broken) => {
  expect(codesOf(await findings(broken()))).toContain(`deployment/${name}`);
});

test('a migration package needs no requirements and no root objects', async () => {
  expect(errorsOf(await findings(casePath('sharepoint/migration-api-optional-parts')))).toEqual([]);
});

test('a name repeated with other bytes is an error, and salvage reads the rest', async () => {
  await expect(convertInMemory(withRepeatedName(), 'out.json')).rejects.toThrow('00000000.dat');
  // Both candidates come out as documents of their own.
  expect((await convertInMemory(withRepeatedName(), 'out.json', { salvage: true })).carried.items).toBe(37 + 2);
});

test('the manifest is read once, and what only reading finds is still reported', async () => {
  const input = manifest(/(<Attachment [^>]*?) FileValue="[^"]*"/, '$1 FailureMessage="It is locked."')();
  const passes = [];
  const onProgress = ({ subject, done }) => subject === 'Manifest.xml' && done === 0 && passes.push(done);
  expect(codesOf(await validate(input, deployment, createContext({ onProgress })))).toContain('input-skipped');
  expect(passes).toHaveLength(1);
});

test('what reading finds is held back when a rule finds an error', async () => {
  const skipped = edited(
    parts,
    'Manifest.xml',
    /(<Attachment [^>]*?) FileValue="[^"]*"/,
    '$1 FailureMessage="Locked."',
  );
  const codes = codesOf(await findings(folderInput({ ...skipped, 'RootObjectMap.xml': undefined })));
  expect(codes).toContain('deployment/part-required');
  expect(codes).not.toContain('input-skipped');
});
