import {
  baseName,
  extensionOf,
  ListportError,
  placed,
  survive,
  type Context,
  type FileInput,
} from '@listport/core/adapter-kit';
import { damaged } from '../archive.js';
import { readDirectory, type Directory } from './directory.js';

/** The cabinets of a series in order. `undefined` stands where one is missing. */
export type Series = (Directory | undefined)[];

export const LAST_PART = 'systemdata.xml';

/** Names the cabinets of a series as SharePoint does: `export.cmp`, `export1.cmp`, `export2.cmp`. */
export function volumeName(first: string, index: number): string {
  const extension = extensionOf(first);
  return index === 0 ? first : `${first.slice(0, first.length - extension.length)}${index}${extension}`;
}

function missing(name: string, input: FileInput): ListportError {
  return new ListportError('part-missing', `The cabinet ${name} of the series is missing.`, {
    place: { file: input.name, part: name },
    remedy: 'Put it beside the others, or add --salvage to recover the rest.',
  });
}

async function load(input: FileInput, context: Context): Promise<Directory> {
  try {
    const directory = await readDirectory(input);
    if (directory.statedSize > input.size) {
      survive(
        context,
        placed(damaged(`The cabinet is cut short: it has ${input.size} of its ${directory.statedSize} bytes.`), {
          file: input.name,
        }),
      );
    }
    return directory;
  } catch (error) {
    throw placed(error, { file: input.name });
  }
}

export const holds = (directory: Directory | undefined, name: string): boolean =>
  directory?.files.some(({ path }) => path.toLowerCase() === name) ?? false;

/** Only a deployment package continues in cabinets that it does not name. A template has a lower-case manifest.xml. */
export function isExportVolume({ files }: Directory): boolean {
  const part = /^([\da-f]{8}\.dat|(manifest\d+|exportsettings|systemdata|requirements|rootobjectmap|usergroup)\.xml)$/i;
  return files.some(({ path }) => path === 'Manifest.xml' || part.test(path));
}

/** Report1.cmp beside a whole Report.cmp can be another export, and not a second volume. */
export function isAnotherExport(next: Directory): boolean {
  return holds(next, LAST_PART) || holds(next, 'manifest.xml') || next.previous !== undefined;
}

/** Finds the cabinets that follow one: those that it names, or those numbered after it. */
export async function readSeries(input: FileInput, context: Context): Promise<Series> {
  const first = await load(input, context);
  const own = baseName(input.name);
  if (first.previous !== undefined) {
    const message = `This cabinet continues ${first.previous}.`;
    survive(context, new ListportError('part-missing', message, { remedy: 'Give the first cabinet of the series.' }));
  }
  if (first.next === undefined && !isExportVolume(first)) return [first];

  const names = new Map(((await input.siblings?.()) ?? []).map((name) => [name.toLowerCase(), name]));
  names.delete(own.toLowerCase());
  const [stem, extension] = [
    own.slice(0, own.length - extensionOf(own).length).toLowerCase(),
    extensionOf(own).toLowerCase(),
  ];
  const numberOf = (name: string): number =>
    name.startsWith(stem) && name.endsWith(extension)
      ? Number(/^[1-9]\d{0,3}$/.exec(name.slice(stem.length, name.length - extension.length)) ?? 0)
      : 0;
  const lastNumber = [...names.keys()].reduce((most, name) => Math.max(most, numberOf(name)), 0);

  const series: Series = [first];
  for (let index = 1; ; index++) {
    const stated = series.at(-1)?.next;
    if (stated === undefined && index > lastNumber) return series;
    // A series that was renamed still has its numbers.
    const name = [stated && baseName(stated), volumeName(own, index)]
      .map((candidate) => names.get(candidate?.toLowerCase() ?? ''))
      .find(Boolean);
    const isWhole = stated === undefined && series.some((directory) => holds(directory, LAST_PART));
    let next: Directory | undefined;
    try {
      if (name === undefined || !input.openSibling) throw missing(stated ?? volumeName(own, index), input);
      names.delete(name.toLowerCase());
      next = await load(await input.openSibling(name, { peek: true }), context);
    } catch (error) {
      if (isWhole) return series;
      survive(context, error);
    }
    if (isWhole && next && isAnotherExport(next)) return series;
    // Opening it in earnest makes it a part of the input, which no output may replace.
    if (name !== undefined) await input.openSibling?.(name).catch(() => undefined);
    series.push(next);
  }
}
