// A list that came from a template is written as it was. What the server would refuse of it is only reported.
import type { Context, List } from '@listport/core/adapter-kit';
import type { FieldColumn } from './columns.js';
import type { Order } from './order.js';
import { brokenRules, ColumnFacts, surveyColumns } from './survey.js';

export async function reportDoubts(
  list: List,
  columns: readonly FieldColumn[],
  order: Order,
  context: Context,
): Promise<void> {
  const facts = columns.map((column) => new ColumnFacts(column, () => false));
  await surveyColumns(facts, order);
  const broken = await brokenRules(list, context);
  const tell = (subject: string, field?: string): void =>
    context.report('import-doubtful', `${subject}. The engine skips a row that is refused, and each later ID shifts.`, {
      place: { list: list.title, field },
      remedy: 'Correct the template. Its values are written as they were read.',
    });
  if (list.validation && broken.has(list.validation)) tell("Some rows may break the list's rule");
  for (const { column, refused, hasRepeats, isOutOfRange } of facts) {
    const { name, title, type, validation } = column.field;
    if (type.startsWith('lookup') && refused.count > 0) {
      const message = `"${title}" points at rows that are no longer there. Those values are left out, as the engine gives their IDs to other rows.`;
      context.report('values-dropped', message, { place: { list: list.title, field: name }, count: refused.count });
    } else if (refused.count > 0 && !/^(person|people)$/.test(type) && !refused.hasTokens)
      tell(`"${title}" has values that SharePoint Online does not take`, name);
    if (hasRepeats) tell(`"${title}" is unique, and has a value twice`, name);
    if (isOutOfRange || (validation && broken.has(validation)))
      tell(`"${title}" has values that may break its limits or its rule`, name);
  }
}
