import { dateFromParts, parseDate, parseNumber, type DateValue, type Value } from '@listport/core';

/** One way to read the text of a cell. */
export interface Spelling {
  kind: 'boolean' | 'number' | 'date';
  /** The value of the option that chooses it over its rival. */
  choice?: string;
  parse(text: string): Value | undefined;
}

const MONTHS = [
  'january',
  'february',
  'march',
  'april',
  'may',
  'june',
  'july',
  'august',
  'september',
  'october',
  'november',
  'december',
];
const BOOLEANS = new Map([
  ['true', true],
  ['yes', true],
  ['false', false],
  ['no', false],
]);
const TIME = String.raw`(?:(?:T|,?\s+)(\d\d?:\d\d.*))?$`;
const NUMERIC_DATE = new RegExp(String.raw`^(\d{1,4})([./-]) ?(\d\d?)\2 ?(\d{1,4})\.?${TIME}`);
const DAY_FIRST = new RegExp(
  String.raw`^(?:[a-z]+,? )?(\d\d?)(?:st|nd|rd|th)?[ -]([a-z]{3,9})\.?,?[ -](\d{4}|\d\d)${TIME}`,
  'i',
);
const MONTH_FIRST = new RegExp(
  String.raw`^(?:[a-z]+,? )??([a-z]{3,9})\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})${TIME}`,
  'i',
);
// More digits than a spreadsheet keeps make an account number, not an amount.
const MOST_WHOLE_DIGITS = 15;

function numberSpelling(decimal: '.' | ',', choice: string): Spelling {
  const group = `[${decimal === '.' ? ',' : '.'}' \u00a0\u202f’]`;
  const pattern = new RegExp(
    String.raw`^[-−]?(?:(0|[1-9]\d*|[1-9]\d{0,2}(?:${group}\d{3})+)(?:[${decimal}]\d+)?|[${decimal}]\d+)(?:[eE][+-]\d{1,3})?$`,
  );
  return {
    kind: 'number',
    choice,
    parse(text): Value | undefined {
      const match = pattern.exec(text);
      if (!match || (match[1]?.replace(/\D/g, '').length ?? 0) > MOST_WHOLE_DIGITS) return undefined;
      return parseNumber(text.replace(new RegExp(group, 'g'), '').replace(decimal, '.').replace('−', '-'));
    },
  };
}

function dateOf(year: string, month: number, day: string, time: string | undefined): DateValue | undefined {
  if (year.length !== 4 && year.length !== 2) return undefined;
  // As spreadsheets read two digits.
  const full = year.length === 4 ? Number(year) : Number(year) + (Number(year) < 30 ? 2000 : 1900);
  const date = dateFromParts([full, month, Number(day)], 'day');
  return date && time ? parseDate(`${date.value} ${time}`, 'local') : date;
}

function dateSpelling(choice: 'dmy' | 'mdy' | 'ymd'): Spelling {
  const monthOf = (name: string): number => MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1;
  return {
    kind: 'date',
    choice,
    parse(text): Value | undefined {
      const [, a, separator, b, c, time] = NUMERIC_DATE.exec(text) ?? [];
      if (a && b && c) {
        if (a.length === 4 || choice === 'ymd') return dateOf(a, Number(b), c, time);
        // 1.2.34 is more often a version than a date, and no one writes 04.28.2020.
        if (separator === '.' && (choice === 'mdy' || (c.length === 2 && a.length + b.length < 4))) return undefined;
        return choice === 'dmy' ? dateOf(c, Number(b), a, time) : dateOf(c, Number(a), b, time);
      }
      const [dayFirst, monthFirst] = [DAY_FIRST.exec(text), MONTH_FIRST.exec(text)];
      if (dayFirst) return dateOf(dayFirst[3]!, monthOf(dayFirst[2]!), dayFirst[1]!, dayFirst[4]);
      return monthFirst
        ? dateOf(monthFirst[3]!, monthOf(monthFirst[1]!), monthFirst[2]!, monthFirst[4])
        : /^\d{5,6}-/.test(text)
          ? parseDate(text, 'local')
          : undefined;
    },
  };
}

const boolean: Spelling = {
  kind: 'boolean',
  parse: (text) =>
    BOOLEANS.has(text.toLowerCase()) ? { type: 'boolean', value: BOOLEANS.get(text.toLowerCase())! } : undefined,
};

/** Returns the spellings to try, given the options that settle which of two is meant. */
export function spellingsFor(dateOrder: unknown, decimal: unknown): Spelling[] {
  const numbers = [numberSpelling('.', 'point'), numberSpelling(',', 'comma')].filter(
    ({ choice }) => decimal === undefined || choice === decimal,
  );
  const orders =
    dateOrder === 'dmy' || dateOrder === 'mdy' || dateOrder === 'ymd'
      ? ([dateOrder] as const)
      : (['dmy', 'mdy'] as const);
  return [boolean, ...numbers, ...orders.map(dateSpelling)];
}
