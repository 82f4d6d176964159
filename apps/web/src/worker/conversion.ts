import {
  adapterById,
  baseName,
  convert,
  extensionOf,
  memoryInput,
  memoryOutput,
  portableName,
  type Input,
  type MemoryOutput,
  type Settings,
} from '@listport/core/adapter-kit';
import { zipChunks } from '@listport/archive';
import { conversionSteps } from '@listport/formats';
import { ADAPTERS } from './adapters.js';
import { blobOf } from './files.js';
import type { ConversionRequest, Converted, Download } from './protocol.js';

/** A browser downloads one file, so a folder or a series goes into a zip. */
async function downloadOf({ name, files, members }: MemoryOutput): Promise<Download> {
  const only = files.size === 1 ? files.get(name) : undefined;
  if (only) return { name, blob: new Blob([only as Uint8Array<ArrayBuffer>]) };
  const series = [...files].map(([path, bytes]) => ({ path, open: () => [bytes] }));
  return { name: `${name}.zip`, blob: await blobOf(zipChunks([...series, ...members])) };
}

export async function convertInputs(
  inputs: Input[],
  request: ConversionRequest,
  settings: Settings,
): Promise<Converted> {
  const to = adapterById(ADAPTERS, request.format);
  const options = { ...settings.options, ...request.options };
  const userMap = request.userMap && memoryInput(request.userMap.name, request.userMap);
  const transforms = await conversionSteps({ ...request, userMap, to, adapters: ADAPTERS, options });
  const name = baseName(inputs[0]?.name ?? '');
  const stem = portableName(name.slice(0, name.length - extensionOf(name).length));
  const output = memoryOutput(request.ending ? stem + request.ending : `${stem.replaceAll('.', '_')}-${to.id}`);
  const report = await convert({ ...settings, options, input: inputs, from: ADAPTERS, output, to, transforms });
  return { report, download: await downloadOf(output) };
}
