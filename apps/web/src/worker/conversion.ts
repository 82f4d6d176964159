import {
  adapterById,
  clampDates,
  extensionOf,
  keepLists,
  latestVersions,
  memoryOutput,
  portableName,
  readBytes,
  showsLookupTexts,
  keepLookupTexts,
  writeSite,
  type Context,
  type MemoryOutput,
  type Site,
  type Transform,
} from '@listport/core';
import { zipChunks } from '@listport/archive';
import { calculateColumns } from '@listport/caml';
import { ADAPTERS } from './adapters.js';
import type { ConversionRequest, Converted, Download } from './protocol.js';

/** A browser downloads one file, so a folder or a series goes into a zip. */
async function downloadOf({ name, files, members }: MemoryOutput): Promise<Download> {
  const only = files.size === 1 ? files.get(name) : undefined;
  if (only) return { name, blob: new Blob([only as Uint8Array<ArrayBuffer>]) };
  const series = [...files].map(([path, bytes]) => ({ path, open: () => [bytes] }));
  return { name: `${name}.zip`, blob: new Blob([await readBytes(zipChunks([...series, ...members]))]) };
}

export async function convertSite(
  given: Site,
  inputName: string,
  request: ConversionRequest,
  context: Context,
): Promise<Converted> {
  const to = adapterById(ADAPTERS, request.format);
  const transforms: Transform[] = [
    ...(request.lists && showsLookupTexts(to) ? [calculateColumns(), keepLookupTexts()] : []),
    ...(request.lists ? [keepLists(request.lists)] : []),
    ...(request.latestVersions ? [latestVersions()] : []),
    ...(request.clampDates ? [clampDates()] : []),
    ...((await to.repairs?.(request.options)) ?? []),
  ];
  let site = given;
  for (const transform of transforms) site = await transform(site, context);
  const stem = portableName(inputName.slice(0, inputName.length - extensionOf(inputName).length));
  const output = memoryOutput(request.ending ? stem + request.ending : `${stem.replaceAll('.', '_')}-${to.id}`);
  return { report: await writeSite(site, { output, to }, context), download: await downloadOf(output) };
}
