import type { Context } from '../adapter/context.js';
import { differInSettings } from '../compare/difference.js';
import { FIELD_SETTINGS } from '../compare/settings.js';
import type { Field } from '../model/fields.js';
import type { List } from '../model/site.js';

/** Reports how a field differs from what a reader of the output will find in its place. */
export function reportFieldChanges(list: List, field: Field, written: Field, context: Context): void {
  const place = { list: list.title, field: field.name };
  // A field that shows a property of the item holds no values of its own, so nothing a user would miss can change.
  const kind = field.shows || field.hidden ? 'plumbing' : undefined;
  if (written.title !== field.title)
    context.report('field-renamed', `"${field.title}" is now "${written.title}".`, { place, kind });
  else if (written.name !== field.name)
    context.report('field-renamed', `"${field.title}" has the internal name ${written.name}.`, { place, kind });
  if (written.type !== field.type) {
    context.report('field-type-changed', `"${field.title}" was of the type ${field.type} and is now ${written.type}.`, {
      place,
      kind,
    });
    return;
  }
  const settings = [...differInSettings({ aspect: 'fieldSettings' }, field, written, FIELD_SETTINGS)].map(
    ({ subject }) => subject,
  );
  if (settings.length === 0) return;
  const matters =
    !kind &&
    settings.some((name) => ['validation', 'default', 'defaultFormula', 'required', 'unique'].includes(name ?? ''));
  context.report(
    'field-settings-dropped',
    `These settings of "${field.title}" are not kept as they were: ${settings.join(', ')}.`,
    { place, kind: matters ? 'loss' : undefined },
  );
}
