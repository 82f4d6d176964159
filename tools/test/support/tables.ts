import { parse } from '../../../packages/tables/node_modules/csv-parse/lib/sync.js';
import { keepLists, keepLookupTexts } from '@listport/core/adapter-kit';
import { convertInMemory } from './sites.js';

/** Converts one list to CSV, and gives its cells as text, with none of our reader's guesses. */
export async function tableOf(input, { list, ...settings } = {}) {
  const transforms = list ? [keepLookupTexts(), keepLists([list])] : [];
  const { output, diagnostics } = await convertInMemory(input, 'a.csv', { transforms, ...settings });
  const rows = parse(Buffer.from(output.files.get('a.csv')), { bom: true, columns: true });
  return { rows, diagnostics, input: output.toInput() };
}

export const columnOf = async (input, title, settings) =>
  (await tableOf(input, settings)).rows.map((row) => row[title]);
