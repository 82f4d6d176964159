import { openArchive, verifyMembers } from '@listport/archive';
import { placed, type Context, type Input, type Site } from '@listport/core/adapter-kit';
import { childrenOf, type XmlElement } from '@listport/xml';
import { batchesIn } from '../format/batches.js';
import { MANIFEST_NAMESPACE } from '../format/parts.js';
import { readBatches } from '../read/batches.js';
import {
  findAmbiguous,
  listedManifests,
  openExport,
  presentManifests,
  readManifest,
  readParts,
} from '../read/package.js';
import { Inventory } from './inventory.js';
import { isMigrationPackage, MigrationChecker } from './migration.js';
import { ObjectChecker } from './objects.js';
import { checkParts, checkPartsAgainstObjects, checkRoot, isIncremental } from './parts.js';
import { readAlong } from './read-along.js';
import { flagger, type RuleName } from './rules.js';

const hasErrors = (context: Context): boolean => context.diagnostics().some(({ severity }) => severity === 'error');

export async function validatePackage(input: Input, context: Context): Promise<Site | undefined> {
  const reader = await readAlong(input, { ...context, keepNative: false });
  await checkPackage(input, context, reader.add);
  return hasErrors(context) ? undefined : reader.finish();
}

export async function validateBatches(input: Input, context: Context): Promise<Site | undefined> {
  for (const batch of batchesIn(await openArchive(input, context)).batches) {
    const report: Context['report'] = (code, message, details) =>
      context.report(code, message, { ...details, place: { ...details?.place, file: batch.name } });
    await checkPackage(batch, { ...context, report }).catch((error: unknown) => {
      throw placed(error, { file: batch.name });
    });
  }
  return hasErrors(context) ? undefined : readBatches(input, context);
}

/** `then` is given each object once that is checked, and may change it. */
async function checkPackage(input: Input, context: Context, then?: (object: XmlElement) => void): Promise<void> {
  const flag = flagger(context);
  const inventory = new Inventory();
  const archive = await openExport(input, context);
  for (const { message, place } of (await findAmbiguous(archive, context)).values())
    flag('payload-ambiguous', message, place);
  const parts = await readParts(archive, context, { positions: true });
  checkParts(archive, parts, inventory, flag);

  const checker = new ObjectChecker(archive, inventory, flag);
  const migration = isMigrationPackage(archive, parts) ? new MigrationChecker(flag) : undefined;
  const check = (object: XmlElement): void => {
    checker.check(object);
    migration?.checkObject(object);
    then?.(object);
  };
  const names = [...listedManifests(parts.get('SystemData.xml')), ...presentManifests(archive).map(({ path }) => path)];
  const manifests = new Set(names.flatMap((name) => archive.find(name) ?? []));
  for (const manifest of manifests)
    checkRoot(await readManifest(manifest, check, context, { positions: true }), 'SPObjects', MANIFEST_NAMESPACE, flag);
  checkPartsAgainstObjects(archive, parts, checker.count, inventory, flag);

  migration?.checkParts(archive, parts);
  // A package of changes, of single items or for a migration leans on what the server already has.
  const isPartial =
    migration !== undefined ||
    isIncremental(parts) ||
    childrenOf(parts.get('RootObjectMap.xml')).some(({ attributes }) =>
      /^(ListItem|File|Folder)$/.test(attributes.Type ?? ''),
    );
  const leaning: RuleName[] = [
    'item-list',
    'item-folder',
    'item-file',
    'root-folder',
    'page-file',
    'grant-object',
    'alert',
  ];
  inventory.settle(flag, [
    ...(isPartial ? leaning : []),
    ...(inventory.hasAny('role') ? [] : ['role-reference' as const]),
  ]);

  await verifyMembers(
    archive.members.filter((member) => !manifests.has(member)),
    context,
  );
}
