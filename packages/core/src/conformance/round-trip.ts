import type { Adapter } from '../adapter/adapter.js';
import { createContext, type Settings } from '../adapter/context.js';
import { memoryOutput, type MemoryOutput } from '../adapter/output.js';
import type { Difference } from '../compare/difference.js';
import { diffSites } from '../compare/diff.js';
import type { Aspect } from '../diagnostics/codes.js';
import { definitionOf, type Diagnostic } from '../diagnostics/diagnostic.js';
import { followEdits } from '../jobs/follow-edits.js';
import { readWith } from '../jobs/read.js';
import { validate } from '../jobs/validate.js';
import { writeSite } from '../jobs/write.js';
import type { Site } from '../model/site.js';
import { allLists } from '../model/traverse.js';
import { isUserField } from '../values/table-fields.js';
import { differencesOfOutput, type RowQuery } from './write-only.js';

/** What became of a site that was written and read back. */
export interface RoundTrip {
  output: MemoryOutput;
  /** Absent for a format that is not read. */
  site?: Site;
  diagnostics: Diagnostic[];
  differences: Difference[];
  /** The differences that no diagnostic accounts for. An adapter conforms if there are none. */
  uncovered: Difference[];
  /** Runs `validate` on the output, and gives the errors. An adapter conforms if there are none. */
  errors(): Promise<Diagnostic[]>;
}

// A general remark never excuses these: the diagnostic must name the list.
const PER_LIST: ReadonlySet<Aspect> = new Set(['lists', 'items', 'values', 'files', 'attachments', 'versions']);

/** Says whether a diagnostic accounts for a difference. A value needs one that names its list and its field. */
export function isCovered(difference: Difference, { code, place }: Diagnostic): boolean {
  const { aspect, change, list, field } = difference;
  const coversAspect =
    code === 'defaults-added'
      ? change === 'added' && aspect !== 'values'
      : definitionOf(code)?.covers?.includes(aspect) === true;
  const coversList =
    place.list === list || (place.list === undefined && (!PER_LIST.has(aspect) || code === 'defaults-added'));
  const coversField =
    place.field === field || (aspect !== 'values' && (place.field === undefined || field === undefined));
  return coversAspect && coversList && coversField;
}

/** A row of a template has values that a server would work out, such as its address. They are no user's data. */
function isServersValue({ aspect, change, list, field }: Difference, site: Site): boolean {
  if (aspect !== 'values' || change !== 'added') return false;
  const own = allLists(site)
    .find(({ title }) => title === list)
    ?.fields.find(({ name }) => name === field);
  return own?.builtIn === true && !isUserField(own);
}

/**
 * Writes a site with an adapter, reads it back, and finds the differences that the user was not told of.
 * `name` is the output's name. It defaults to a folder, or to a file with the adapter's first extension.
 * `query` is for a format that is only written.
 *
 * @example expect((await checkRoundTrip(myAdapter, sampleSite())).uncovered).toEqual([]);
 */
export async function checkRoundTrip(
  adapter: Adapter,
  site: Site,
  settings: Settings & { name?: string; query?: RowQuery } = {},
): Promise<RoundTrip> {
  const context = createContext(settings);
  const output = memoryOutput(
    settings.name ?? (adapter.writesFolder ? 'output' : `output${adapter.extensions[0] ?? ''}`),
  );
  const { diagnostics } = await writeSite(site, { output, to: adapter }, context);
  // What the model itself repeats of an edit is not the adapter's to keep.
  const expected = adapter.carries === 'all' ? site : followEdits(site, createContext());
  const back = adapter.read && (await readWith(adapter, output.toInput(), context));
  const differences = back ? [] : await differencesOfOutput(expected, output, settings.query);
  if (back) for await (const each of diffSites(expected, back, context, { all: true })) differences.push(each);
  const addsDefaults = diagnostics.some(({ code }) => code === 'defaults-added');
  const uncovered = differences.filter(
    (difference) =>
      !diagnostics.some((diagnostic) => isCovered(difference, diagnostic)) &&
      !(addsDefaults && isServersValue(difference, site)),
  );
  const errors = async (): Promise<Diagnostic[]> => {
    const findings = back ? await validate(output.toInput(), adapter, createContext(settings)) : [];
    return findings.filter(({ severity }) => severity === 'error');
  };
  return { output, site: back, diagnostics, differences, uncovered, errors };
}
