// An item's approval is an attribute in a manifest, and the number in a field everywhere else.
import { entryOf, type ItemVersion } from '@listport/core/adapter-kit';

export const MODERATION_FIELD = '_ModerationStatus';
/** A manifest's word for each number. [MS-PRIMEPF] 2.1.4.18 */
export const MODERATION_WORDS: readonly string[] = ['Approved', 'Denied', 'Pending', 'Draft', 'Scheduled'];

export function moderationWord({ values }: ItemVersion): string {
  return MODERATION_WORDS[Number(entryOf(values, MODERATION_FIELD)?.value ?? 0)] ?? 'Approved';
}
