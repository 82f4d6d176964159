import { searchKeys, specialCharacters, withReplaced } from '../collation.js';
import { compare } from '../comparisons.js';
import { asInteger, asNumber, asText } from '../convert.js';
import { caseOf, derived, numberConstant, refuse, reusing, textConstant, type Typed } from '../typed.js';
import { fixedNumber, taking, type Functions, type SqlFunction } from './signature.js';

const BINARY_COMPARE = 0;
const heedsCase = (mode: Typed | undefined): boolean => fixedNumber(mode, 'The way to compare', 1) === BINARY_COMPARE;

/** Returns a whole number, or Null where it is less than some other, which is an error. */
function atLeast(given: Typed, least: number): string {
  const { sql, constant } = asInteger(given);
  return Number(constant) >= least ? sql : `nullif(max(${sql}, ${least - 1}), ${least - 1})`;
}

/** Makes a function of a text and some whole numbers. `smallest` has the least that each of those can be. */
function ofText(least: number, smallest: readonly number[], write: (...sql: string[]) => string): SqlFunction {
  return taking(least, smallest.length + 1, (given, ...counts) => {
    const text = asText(given);
    return derived(
      'text',
      write(text.sql, ...counts.map((count, at) => atLeast(count, smallest[at]!))),
      text,
      ...counts,
    );
  });
}

function inCase(given: Typed, name: 'upper' | 'lower'): Typed {
  const text = asText(given);
  const change = (own: string): string => {
    const changed = name === 'upper' ? own.toUpperCase() : own.toLowerCase();
    return changed.length === own.length ? changed : own;
  };
  const sql = `${name}(${withReplaced(text, specialCharacters(text), change)})`;
  const texts = text.texts?.map((own) => (): string[] => own().map((each) => [...each].map(change).join('')));
  return { ...derived('text', sql, text), texts, isReworked: text.isReworked };
}

function keysOf(texts: readonly Typed[], mode: Typed | undefined): string[] {
  return heedsCase(mode) ? texts.map((text) => asText(text).sql) : searchKeys(texts.map(asText));
}

function position(...args: Typed[]): Typed {
  const [start, text, wanted, mode] = (args.length === 2 ? [numberConstant(1), ...args] : args) as [
    Typed,
    Typed,
    Typed,
    Typed?,
  ];
  const [[haystack, needle], from] = [keysOf([text, wanted], mode), asInteger(start)];
  if (from.constant === 1) return derived('integer', `instr(${haystack}, ${needle})`, ...args);
  const found = derived('integer', `instr(substr(${haystack}, ${from.sql}), ${needle})`, ...args);
  return reusing(found, ({ sql }) => derived('integer', `(${sql} + (${sql} > 0) * (${from.sql} - 1))`, ...args));
}

/** Writes a subquery that steps through a text. `columns` are the names of what `first` and `next` give. */
function loop(columns: string, first: string, next: string, result: string, ...parts: Typed[]): string {
  if (parts.some(({ isTotal }) => isTotal)) refuse('It searches the text of a total in a way that SQLite cannot.');
  return `(WITH RECURSIVE "#loop"(${columns}) AS (SELECT ${first} UNION ALL SELECT ${next}) SELECT ${result})`;
}

function lastPosition(text: Typed, wanted: Typed, start?: Typed, mode?: Typed): Typed {
  const [haystack, needle] = keysOf([text, wanted], mode);
  const end = start && start.constant !== -1 && start.type !== 'null' ? asInteger(start).sql : undefined;
  const next = 'instr(substr("#text", "#at" + 1), "#wanted")';
  const sql = loop(
    '"#text", "#wanted", "#at"',
    `${end ? `substr(${haystack}, 1, ${end})` : haystack}, ${needle}, 0`,
    `"#text", "#wanted", "#at" + ${next} FROM "#loop" WHERE ${next} > 0 AND "#at" < length("#text")`,
    'max("#at") FROM "#loop" WHERE "#text" || "#wanted" IS NOT NULL',
    text,
    wanted,
  );
  return derived('integer', sql);
}

function replace(...args: Typed[]): Typed {
  const [whole, wanted, put] = args.slice(0, 3).map(asText) as [Typed, Typed, Typed];
  const [start, most] = [
    fixedNumber(args[3], 'The start of Replace', 1),
    fixedNumber(args[4], 'The count of Replace', -1),
  ];
  const text = start === 1 ? whole : derived('text', `substr(${whole.sql}, ${start})`, whole);
  const hasNoLetters = wanted.constant !== undefined && !/\p{L}/u.test(String(wanted.constant));
  if (most < 0 && (hasNoLetters || heedsCase(args[5])))
    return derived('text', `replace(${text.sql}, ${wanted.sql}, ${put.sql})`, text, wanted, put);
  // SQLite's own function heeds case. This finds each place in a copy with small letters, and cuts both there.
  const [haystack, needle] = keysOf([text, wanted], args[5]);
  const at = 'instr("#key", "#wanted")';
  const after = (name: string): string => `substr(${name}, ${at} + length("#wanted"))`;
  const sql = loop(
    '"#done", "#text", "#key", "#wanted", "#n"',
    `'', ${text.sql}, ${haystack}, ${needle}, 0`,
    `"#done" || substr("#text", 1, ${at} - 1) || ${put.sql}, ${after('"#text"')}, ${after('"#key"')}, "#wanted", "#n" + 1 FROM "#loop" WHERE ${at} > 0 AND "#wanted" <> '' AND "#n" <> ${most}`,
    '"#done" || "#text" FROM "#loop" ORDER BY "#n" DESC LIMIT 1',
    text,
    wanted,
    put,
  );
  return derived('text', sql, text, put);
}

/** Rebuilds a text from its characters. `add` gives what is done so far, from `"#done"` and the next character. */
function byCharacter(text: Typed, add: (character: string) => string, columns: readonly string[] = [text.sql]): Typed {
  const sql = loop(
    `"#done", "#n", ${columns.map((_, index) => `"#${index}"`).join(', ')}`,
    `'', 1, ${columns.join(', ')}`,
    `${add('substr("#0", "#n", 1)')}, "#n" + 1, ${columns.map((_, index) => `"#${index}"`).join(', ')} FROM "#loop" WHERE "#n" <= length("#0")`,
    '"#done" FROM "#loop" WHERE "#n" > length("#0")',
    text,
  );
  return derived('text', sql, text);
}

function convertCase(given: Typed, mode: Typed): Typed {
  const kind = fixedNumber(mode, 'The conversion of StrConv', 0);
  if (kind === 1 || kind === 2) return inCase(given, kind === 1 ? 'upper' : 'lower');
  if (kind !== 3) refuse(`StrConv has no translation for the conversion ${kind}.`);
  const [small, capital] = [inCase(given, 'lower'), inCase(given, 'upper')];
  const startsWord = `substr(' ' || "#0", "#n", 1) <= ' '`;
  const proper = byCharacter(small, (own) => `"#done" || ${caseOf([[startsWord, 'substr("#1", "#n", 1)']], own)}`, [
    small.sql,
    capital.sql,
  ]);
  return derived('text', proper.sql, small, capital);
}

function repeated(count: Typed, character: string, ...parts: Typed[]): Typed {
  return derived('text', `replace(hex(zeroblob(${asInteger(count).sql})), '00', ${character})`, count, ...parts);
}

const WESTERN = new TextDecoder('windows-1252');

function character(given: Typed, isUnicode: boolean): Typed {
  const code = asInteger(given);
  if (typeof code.constant !== 'number')
    return derived('text', caseOf([[`${code.sql} >= 0`, `char(${code.sql})`]]), code);
  return textConstant(
    isUnicode ? String.fromCharCode(code.constant) : WESTERN.decode(Uint8Array.of(code.constant), { stream: true }),
  );
}

function compareTexts(first: Typed, second: Typed, mode?: Typed): Typed {
  const [a, b] = [asText(first), asText(second)];
  const test = (operator: string): string =>
    heedsCase(mode) ? `(${a.sql} ${operator} ${b.sql} COLLATE BINARY)` : compare(operator, a, b).sql;
  return derived('integer', `(${test('>')} - ${test('<')})`, a, b);
}

/** Str leaves room for a sign, and writes no 0 before a point. */
function withSign(given: Typed): Typed {
  return reusing(asText(asNumber(given)), ({ sql }) =>
    derived('text', `replace(replace(replace(' ' || ${sql}, ' -', '-'), ' 0.', ' .'), '-0.', '-.')`, given),
  );
}

const codeOf = taking(1, 1, (text) => derived('integer', `unicode(${asText(text).sql})`, text));

// The Western code page has other characters at 128 to 159 than Unicode has.
const WESTERN_EXTRAS = WESTERN.decode(
  Uint8Array.from({ length: 32 }, (_, index) => 128 + index),
  { stream: true },
);

function westernCode(given: Typed): Typed {
  return reusing(asText(given), ({ sql }) => {
    const place = `nullif(instr('${WESTERN_EXTRAS}', nullif(substr(${sql}, 1, 1), '')), 0)`;
    return derived('integer', `coalesce(${place} + 127, unicode(${sql}))`, given);
  });
}

export const TEXT_FUNCTIONS: Functions = {
  left: ofText(2, [0], (text, count) => `substr(${text}, 1, ${count})`),
  right: ofText(2, [0], (text, count) => `substr(${text}, -${count}, ${count})`),
  mid: ofText(2, [1, 0], (...sql) => `substr(${sql.join(', ')})`),
  trim: ofText(1, [], (text) => `trim(${text})`),
  ltrim: ofText(1, [], (text) => `ltrim(${text})`),
  rtrim: ofText(1, [], (text) => `rtrim(${text})`),
  len: taking(1, 1, (text) => derived('integer', `length(${asText(text).sql})`, text)),
  ucase: taking(1, 1, (text) => inCase(text, 'upper')),
  lcase: taking(1, 1, (text) => inCase(text, 'lower')),
  strconv: taking(2, 2, convertCase),
  strreverse: taking(1, 1, (text) => byCharacter(asText(text), (own) => `${own} || "#done"`)),
  instr: taking(2, 4, position),
  instrrev: taking(2, 4, lastPosition),
  replace: taking(3, 6, replace),
  strcomp: taking(2, 3, compareTexts),
  space: taking(1, 1, (count) => repeated(count, "' '")),
  string: taking(2, 2, (count, own) =>
    repeated(count, `substr(${(own.type === 'text' ? own : character(own, false)).sql}, 1, 1)`, own),
  ),
  chr: taking(1, 1, (code) => character(code, false)),
  chrw: taking(1, 1, (code) => character(code, true)),
  asc: taking(1, 1, westernCode),
  ascw: codeOf,
  cstr: taking(1, 1, asText),
  str: taking(1, 1, withSign),
};
