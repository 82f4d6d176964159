import {
  adapterById,
  adapterForOutput,
  allLists,
  convert,
  counted,
  findList,
  isAboutContent,
  ListportError,
  placed,
  type Adapter,
  type Report,
  type Transform,
} from '@listport/core/adapter-kit';
import { openInput } from '@listport/archive/node';
import { conversionSteps } from '@listport/formats';
import { keepMatching } from '@listport/query';
import { foreignFlags, optionFiles, optionsOf, type Flags } from '../options.js';
import { openOutputs } from '../outputs.js';
import { diagnosticLines } from '../print/diagnostics.js';
import { clearProgress } from '../print/progress.js';
import { summaryLines } from '../print/summary.js';
import { tell } from '../print/terminal.js';
import type { Action } from '../program.js';
import { loadQuery, queryPlace, querySettingsOf } from '../queries.js';
import { openInputs, readersOf, settingsOf } from '../session.js';

function writerOf(flags: Flags, adapters: readonly Adapter[]): Adapter {
  const to = flags.to === undefined ? adapterForOutput(adapters, flags.output ?? '') : adapterById(adapters, flags.to);
  if (!to) {
    const remedy = `End it in ${adapters.flatMap(({ extensions }) => extensions).join(', ')}, or add --to and a format.`;
    throw new ListportError('usage', "The output's name does not say its format.", {
      place: { file: flags.output },
      remedy,
    });
  }
  const foreign = foreignFlags(flags, adapters, to);
  if (foreign.length > 0)
    throw new ListportError('usage', `The format ${to.id} has no option ${foreign.join(' or ')}.`, {
      remedy: '"listport help convert" says which formats take it.',
    });
  return to;
}

/** Returns the transform that keeps the items of a query, if the flags give one. */
async function selectionOf(flags: Flags, lists: readonly string[]): Promise<Transform | undefined> {
  if (flags.viewColumns && flags.view === undefined && flags.caml !== undefined)
    throw new ListportError('usage', '--view-columns takes its columns from a --view, and not from --caml.');
  if ((flags.caml ?? flags.view ?? flags.folder) === undefined) return undefined;
  const needsOneList = new ListportError('usage', 'A query needs exactly one --list.');
  if (lists.length > 1) throw needsOneList;
  const queryOf = await loadQuery(flags);
  return async (site, context) => {
    const [only, second] = allLists(site);
    const name = lists[0] ?? (second ? undefined : only?.id);
    if (name === undefined) throw needsOneList;
    const list = findList(site, name);
    try {
      return await keepMatching(name, queryOf(list), querySettingsOf(flags, site, list))(site, context);
    } catch (error) {
      throw placed(error, error instanceof ListportError && error.code === 'query-invalid' ? queryPlace(flags) : {});
    }
  };
}

async function stepsOf(flags: Flags, to: Adapter, adapters: readonly Adapter[]): Promise<Transform[]> {
  const lists = [flags.list ?? []].flat();
  return conversionSteps({
    to,
    adapters,
    options: optionsOf(flags, adapters),
    lists,
    selection: await selectionOf(flags, lists),
    now: flags.now === undefined ? undefined : (site) => querySettingsOf(flags, site).now,
    userMap: flags.mapUsers === undefined ? undefined : await openInput(flags.mapUsers),
    latestVersions: flags.latestVersions,
    clampDates: flags.clampDates,
  });
}

function printReport({ carried, diagnostics }: Report, { output, verbose }: Flags, to: Adapter): void {
  const { lists, items, documents, attachments } = carried;
  const counts = [
    counted(lists, 'list'),
    counted(items, 'item'),
    documents > 0 && counted(documents, 'document'),
    attachments > 0 && counted(attachments, 'attachment'),
  ];
  const details = verbose
    ? diagnostics.flatMap((diagnostic) => diagnosticLines(diagnostic, true))
    : summaryLines(diagnostics);
  const isWhole = !diagnostics.some((each) => each.kind === 'loss' || each.kind === 'plumbing' || isAboutContent(each));
  tell(
    `Wrote ${output} (${to.title}): ${counts.filter(Boolean).join(', ')}.`,
    ...details,
    ...(isWhole ? ['Nothing was lost.'] : []),
  );
}

export const convertCommand: Action = async (paths, flags, adapters) => {
  const to = writerOf(flags, adapters);
  const from = readersOf(flags, adapters);
  const transforms = await stepsOf(flags, to, adapters);
  const input = await openInputs(paths);
  const { output, checkAgain, writeReport } = await openOutputs(flags, [
    ...input,
    ...optionFiles(flags, adapters).map(([, path]) => path),
  ]);
  const checkingOutputs: Transform = (site) => {
    checkAgain();
    return site;
  };
  let report: Report;
  try {
    report = await convert({
      ...settingsOf(flags, adapters),
      input,
      from,
      output,
      to,
      transforms: [checkingOutputs, ...transforms],
      strict: flags.strict,
      strictContent: flags.strictContent,
    });
  } catch (error) {
    if (error instanceof ListportError && error.code === 'strict-loss') {
      if (flags.verbose) tell(...error.diagnostics.flatMap((diagnostic) => diagnosticLines(diagnostic, true)));
      await writeReport({ diagnostics: [error.toDiagnostic(), ...error.diagnostics] });
    }
    throw error;
  }
  clearProgress();
  printReport(report, flags, to);
  await writeReport(report);
  return 0;
};
