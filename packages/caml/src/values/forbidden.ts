import { valueTexts, type Context, type ItemVersion, type List } from '@listport/core/adapter-kit';
import { hasForbiddenCharacters } from '@listport/xml';

/** Reports the values of an item that hold control characters, which an XML writer replaces. */
export function reportForbiddenCharacters(list: List, item: ItemVersion & { id?: number }, context: Context): void {
  for (const [field, value] of Object.entries(item.values)) {
    const texts = value.type === 'link' ? [value.value, value.text ?? ''] : valueTexts(value);
    if (!texts.some(hasForbiddenCharacters)) continue;
    context.report('values-changed', 'Control characters that XML forbids are replaced by their pictures, such as ␋.', {
      place: { list: list.title, field, item: item.id },
    });
  }
}
