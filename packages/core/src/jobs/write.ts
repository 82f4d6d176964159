import type { Adapter } from '../adapter/adapter.js';
import { checkOptions } from '../adapter/options.js';
import type { Context } from '../adapter/context.js';
import type { Output } from '../adapter/output.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { ListportError, placed } from '../diagnostics/error.js';
import { isAboutContent } from '../diagnostics/topics.js';
import type { Site } from '../model/site.js';
import { mapLists } from '../model/traverse.js';
import { listed } from '../text/names.js';
import { DayCheck } from './days.js';
import { followEdits } from './follow-edits.js';
import { excuseLeftOut } from './left-out.js';
import { reportBrokenLookups } from './lookups.js';
import { reportLosses } from './losses.js';
import { ListSurvey } from './survey.js';

/** What a conversion carried, and what it has to tell. */
export interface Report {
  format: string;
  carried: { lists: number; items: number; documents: number; attachments: number };
  diagnostics: Diagnostic[];
}

/** When a conversion fails, and writes nothing, instead of telling. */
export interface Strictness {
  /** If anything would be lost. */
  strict?: boolean;
  /** If documents, attachments, versions or users' values would be lost, or are in doubt. */
  strictContent?: boolean;
}

function countCarried(surveys: readonly ListSurvey[], diagnostics: readonly Diagnostic[]): Report['carried'] {
  const dropped = (code: string, { list }: ListSurvey): number =>
    diagnostics.reduce(
      (sum, { code: found, place, count }) => (found === code && place.list === list.title ? sum + count : sum),
      0,
    );
  const written = surveys.filter((survey) => dropped('lists-dropped', survey) === 0);
  const total = (code: string, held: (survey: ListSurvey) => number): number =>
    written.reduce((sum, survey) => sum + Math.max(held(survey) - dropped(code, survey), 0), 0);
  return {
    lists: written.length,
    items: total('items-dropped', ({ ids }) => ids.length),
    documents: total('files-dropped', ({ files }) => files),
    attachments: total('attachments-dropped', ({ attachments }) => attachments),
  };
}

function refuseIfStrict(diagnostics: readonly Diagnostic[], { strict, strictContent }: Strictness): void {
  if (strict && diagnostics.some(({ kind }) => kind === 'loss' || kind === 'plumbing')) {
    throw new ListportError('strict-loss', 'The conversion would lose something, so nothing was written.', {
      diagnostics,
      remedy: 'Choose a format that holds more, or use --strict-content to fail on content alone.',
    });
  }
  if (strictContent && diagnostics.some(isAboutContent)) {
    throw new ListportError('strict-loss', 'Content would be lost or is in doubt, so nothing was written.', {
      diagnostics,
      remedy: 'Follow the remedies above, or leave out --strict-content.',
    });
  }
}

function reportLeftAlone(output: Output, context: Context): void {
  const names = output.leftAlone?.() ?? [];
  if (names.length === 0) return;
  context.report('files-left', `The folder also holds what this run did not write: ${listed(names)}.`, {
    place: { file: output.name },
    count: names.length,
    remedy: 'Reading the folder reads those too. To have the output alone, write to a new folder.',
  });
}

/** Writes a site, and reports what the format could not hold. The output appears whole or not at all. */
export async function writeSite(
  given: Site,
  target: { output: Output; to: Adapter } & Strictness,
  context: Context,
): Promise<Report> {
  const { output, to } = target;
  try {
    if (!to.write) throw new ListportError('usage', `The format ${to.id} is read but not written.`);
    await checkOptions(to, context);
    // A format that stores the model whole stores its edits as they are.
    const site = to.carries === 'all' ? given : followEdits(given, context);
    const surveys: ListSurvey[] = [];
    const days = to.writesDays ? new DayCheck(site, context) : undefined;
    const surveyed = mapLists(site, (list) => {
      const survey = new ListSurvey(list, context, days?.forList(list));
      surveys.push(survey);
      return { ...list, items: survey.items };
    });
    let isSettled = false;
    const finalDiagnostics = async (): Promise<Diagnostic[]> => {
      if (!isSettled) {
        isSettled = true;
        for (const survey of surveys) await survey.complete();
        days?.finish();
        reportBrokenLookups(surveys, context);
        reportLosses(site, surveys, to, output, context);
      }
      return excuseLeftOut(site, context);
    };
    await to.write(surveyed, output, { ...context, finalDiagnostics });
    refuseIfStrict(await finalDiagnostics(), target);
    context.progress({ phase: 'writing', subject: output.name, done: 1, total: 1 });
    await output.commit();
    reportLeftAlone(output, context);
    const diagnostics = excuseLeftOut(site, context);
    return { format: to.id, carried: countCarried(surveys, diagnostics), diagnostics };
  } catch (error) {
    await output.abort();
    throw placed(error, { file: output.name });
  }
}
