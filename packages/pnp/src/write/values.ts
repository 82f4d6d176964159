// Spells values as the engine reads them. It splits some at commas, and replaces tokens in all.
import { isOnlineAddress, isOnlineDate } from '@listport/caml/embedding';
import {
  formatValue,
  isLookup,
  toUtc,
  toWallClock,
  type DateValue,
  type Field,
  type Reference,
  type Value,
} from '@listport/core/adapter-kit';
import { hasForbiddenCharacters } from '@listport/xml';
import { withoutTokens } from '../format/tokens.js';

const LONGEST_LINE = 255;

/** What a value can refer to. */
export interface Targets {
  /** Gives the ID that an item will have, if it is written. */
  idOf(list: string, id: number): number | undefined;
  /** Gives the login of a person who can be named. */
  loginOf(id: number): string | undefined;
  timeZone: string;
}

/** What can befall a value, each with the words that say so. */
export const CHANGES = {
  token: 'has text that the engine would take for a token, such as {site}. A space was put after its brace.',
  encoded: 'has characters that the engine would misread. They are encoded, and mean the same.',
  split: 'has commas or semicolons at which the engine would split a value. Signs that look alike stand for them.',
  control: 'has control characters that XML forbids. They are replaced by their pictures, such as ␋.',
  login: 'names people by their logins.',
  empty: 'has empty texts, which become no value.',
} as const;

export interface Spelling {
  text?: string;
  /** True if the column cannot take all of the value. */
  isRefused?: boolean;
  change?: keyof typeof CHANGES;
}

export function spellText(text: string, isMarkup: boolean = false): Spelling {
  const safe = withoutTokens(text, isMarkup ? '&#123;' : undefined);
  if (hasForbiddenCharacters(text)) return { text: safe, change: 'control' };
  return safe === text ? { text } : { text: safe, change: isMarkup ? 'encoded' : 'token' };
}

function spellLink(address: string, label: string | undefined): Spelling {
  const encoded = withoutTokens(address.trim(), '%7B').replaceAll(',', '%2C').replaceAll(';', '%3B');
  const shown = spellText(label?.replaceAll(',', '，').replaceAll(';', '；') ?? '');
  if (!isOnlineAddress(encoded) || hasForbiddenCharacters(encoded) || shown.text!.length > LONGEST_LINE)
    return { isRefused: true };
  const labelChange = /[,;]/.test(label ?? '') ? 'split' : shown.change;
  return {
    text: shown.text ? `${encoded},${shown.text}` : encoded,
    change: labelChange ?? (encoded === address ? undefined : 'encoded'),
  };
}

function spellChoices(choices: readonly string[]): Spelling {
  const spelled = spellText(choices.map(unsplitChoice).join(';#'));
  return choices.some((choice) => choice.includes(';#')) ? { ...spelled, change: 'split' } : spelled;
}

export const unsplitChoice = (choice: string): string => choice.replaceAll(';#', '；#');

function spellReferences(
  references: readonly Reference[],
  spell: (id: number) => string | number | undefined,
): Spelling {
  const spelled = references.flatMap(({ id }) => spell(id) ?? []);
  // Two accounts can have one login.
  const once = new Map(spelled.map((each) => [String(each).toLowerCase(), each]));
  return { text: [...once.values()].join(',') || undefined, isRefused: spelled.length < references.length };
}

/** A day and the times of an all-day event have no zone, and so are the same on any site. */
function spellDate(date: DateValue, isAllDay: boolean, timeZone: string): Spelling {
  if (!isOnlineDate(date)) return { isRefused: true };
  if (date.zone === 'day') return { text: date.value };
  return { text: isAllDay ? toWallClock(date, 'UTC').value : `${toUtc(date, timeZone).value}Z` };
}

export function spellValue(value: Value, field: Field, isAllDay: boolean, targets: Targets): Spelling {
  switch (value.type) {
    case 'boolean':
      return { text: value.value ? '1' : '0' };
    case 'number':
    case 'decimal':
      return Number.isFinite(Number(value.value)) ? { text: String(value.value) } : { isRefused: true };
    case 'date':
      return spellDate(value, isAllDay, targets.timeZone);
    case 'lookup':
      return spellReferences(value.value, (id) => (isLookup(field) ? targets.idOf(field.list, id) : undefined));
    case 'person': {
      const spelled = spellReferences(value.value, (id) => targets.loginOf(id));
      return { ...spelled, change: spelled.text === undefined ? undefined : 'login' };
    }
    case 'link':
      return spellLink(value.value, value.text);
    case 'choices':
      return spellChoices(value.value);
    case 'terms':
      return spellText(value.value.map(({ guid, label }) => guid ?? label).join(','));
    default: {
      const text = formatValue(value);
      if (field.type === 'link' && text !== '') return spellLink(text, undefined);
      const spelled = spellText(text, field.type === 'richText');
      const isLine = field.type === 'text' || field.type === 'choice';
      const isGuid = field.type !== 'guid' || /^(\{?[\da-f-]{36}\}?)?$/i.test(text);
      return (isLine && spelled.text!.length > LONGEST_LINE) || !isGuid ? { isRefused: true } : spelled;
    }
  }
}

/** Writes a value for a column of text, in place of the column that cannot take it. */
export function asideText(value: Value): string {
  return value.type === 'link' && value.text ? `${value.text} <${value.value}>` : formatValue(value);
}
