// The limits of a list in SharePoint Online, by Microsoft's "Software boundaries and limits".
import { camlType } from '@listport/caml/embedding';
import { entryOf, isLookup, type Context, type Field, type List, type View } from '@listport/core/adapter-kit';

/** The bytes of a row that are left beside the built-in columns, and what each type takes of them. */
const ROW_BYTES = 7744;
const BYTES: Partial<Record<string, number>> = {
  Text: 30,
  Note: 22,
  Choice: 30,
  MultiChoice: 22,
  Number: 14,
  Currency: 14,
  DateTime: 14,
  Lookup: 10,
  LookupMulti: 10,
  Boolean: 7,
  User: 10,
  UserMulti: 10,
  URL: 60,
  Calculated: 30,
  Guid: 22,
  Integer: 10,
};
/** A view with more lookups and people than this does not open. */
const MOST_JOINS = 12;

export function reportColumnCount({ fields }: List, title: string, context: Context): void {
  const own = fields.filter(({ builtIn }) => !builtIn);
  const bytes = own.reduce((sum, field) => sum + (entryOf(BYTES, camlType(field)) ?? 0), 0);
  if (bytes <= ROW_BYTES) return;
  context.report(
    'import-doubtful',
    `The list's ${own.length} columns need ${bytes} bytes of a row, and SharePoint Online has ${ROW_BYTES}.`,
    {
      place: { list: title },
      remedy: 'Split the table, or take columns out of the input.',
    },
  );
}

/** Returns a view without the lookups and people that are too many for it. */
export function withFewerJoins(view: View, { fields }: List, title: string, context: Context): View {
  const isJoin = (field: Field): boolean => isLookup(field) || field.type === 'person' || field.type === 'people';
  const joins = (view.query.fields ?? []).filter((name) =>
    fields.some((field) => field.name === name && isJoin(field)),
  );
  if (joins.length <= MOST_JOINS) return view;
  context.report(
    'definition-changed',
    `The view "${view.title}" shows ${MOST_JOINS} of its ${joins.length} lookups and people, which is all that a view can.`,
    {
      place: { list: title },
      kind: 'warning',
    },
  );
  return {
    ...view,
    query: { ...view.query, fields: view.query.fields!.filter((name) => joins.indexOf(name) < MOST_JOINS) },
  };
}
