import type { Context } from '../adapter/context.js';
import type { Input } from '../adapter/input.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { ListportError, placed } from '../diagnostics/error.js';
import { allLists } from '../model/traverse.js';
import { reportBrokenLookups } from './lookups.js';
import { readerFor, readWith, type Readers } from './read.js';
import { ListSurvey } from './survey.js';

/** Checks an input against the rules of its format. Damage that stops the reading is a finding like any other. */
export async function validate(input: Input, from: Readers, given: Context): Promise<Diagnostic[]> {
  const context = { ...given, isValidating: true };
  try {
    const adapter = await readerFor(input, from, context);
    if (!adapter.validate) {
      context.report('not-validated', `The format ${adapter.id} has no rules to check. The input was only read.`);
    }
    const site = await (adapter.validate ? adapter.validate(input, context) : readWith(adapter, input, context));
    const surveys = site ? allLists(site).map((list) => new ListSurvey(list, context)) : [];
    for (const survey of surveys) await survey.complete();
    reportBrokenLookups(surveys, context);
  } catch (thrown) {
    const error = placed(thrown, { file: input.name });
    if (!(error instanceof ListportError) || error.code === 'usage') throw error;
    context.report(error.code, error.message, { place: error.place, remedy: error.remedy, kind: 'error' });
  }
  return context
    .diagnostics()
    .map((diagnostic) => ({ ...diagnostic, place: { file: input.name, ...diagnostic.place } }));
}
