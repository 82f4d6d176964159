// The values that a server draws differently from how it stores them.
import type { Field } from '../model/fields.js';
import type { Item, ItemVersion } from '../model/items.js';
import { entryOf, textValue, type Value } from '../model/values.js';
import { formatValue } from './scalars.js';
import { toWallClock } from './time-zones.js';

/** Gives the label of each code of a value list. A code that the list lacks stays as it is. */
export function labelled(value: Value, choices: readonly string[], labels: readonly string[]): Value {
  const labelOf = (code: string): string => labels[choices.indexOf(code)] || code;
  return value.type === 'choices'
    ? { ...value, value: value.value.map(labelOf) }
    : textValue(labelOf(formatValue(value)));
}

/** Gives each question of a survey's rating scale with its rating. They are stored as `Speed;#4#Price;#2#`. */
export function ratings(value: Value): Value {
  const stored = formatValue(value);
  const pairs = [...stored.matchAll(/([^]+?);#(-?\d*)#/gy)];
  if (pairs.map(([pair]) => pair).join('') !== stored) return value;
  return {
    type: 'choices',
    value: pairs.map(([, question = '', rating]) => `${question.replaceAll(';;', ';')}: ${rating}`),
  };
}

const asMarkup = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** Joins the comments that an item's versions hold in an append-only field, the newest first, with who and when. */
export function comments(
  item: Item,
  field: Field,
  names: ReadonlyMap<number, string>,
  timeZone: string,
): Value | undefined {
  const entryIn = ({ values, editor, modified }: ItemVersion): string[] => {
    const text = formatValue(entryOf(values, field.name));
    // An editor that was left empty still saves its wrapper.
    if (/^(\s|<\/?(div|p|br)\b[^>]*>|&#160;|&nbsp;|\u200b)*$/i.test(text)) return [];
    const who = editor === undefined ? undefined : (names.get(editor) ?? `User ${editor}`);
    const time = modified && toWallClock(modified, timeZone).value.replace('T', ' ');
    const when = time && (modified.zone === 'utc' ? `(${time} ${timeZone})` : `(${time})`);
    const stamp = [who, when].filter(Boolean).join(' ');
    if (field.type === 'richText') return [`<div>${stamp && `${asMarkup(stamp)}: `}${text}</div>`];
    return [stamp ? `${stamp}: ${text}` : text];
  };
  const entries = [item, ...(item.versions ?? []).toReversed()].flatMap(entryIn);
  return entries.length > 0 ? textValue(entries.join('\n')) : undefined;
}
