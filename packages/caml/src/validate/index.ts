import { verifyMembers } from '@listport/archive';
import type { Context, Input, Site } from '@listport/core/adapter-kit';
import { openTemplate, readTemplate } from '../read/index.js';
import { readPartWithRows } from '../template/long-rows.js';
import { FeatureChecker } from './features.js';
import { flagger } from './rules.js';
import { checkSaved } from './saved.js';

export async function validateTemplate(input: Input, context: Context): Promise<Site> {
  const flag = flagger(context);
  const template = await openTemplate(input, context);
  const { archive, shape, start } = template;
  if (start && shape === 'listTemplate')
    await checkSaved(await readPartWithRows(start, context, { positions: true }), archive, flag);
  else await new FeatureChecker(template, flag, context).check();
  await verifyMembers(archive.members, context);
  // The parts have been shown to a strict parser by now.
  return readTemplate(input, { ...context, isValidating: false, keepNative: false });
}
