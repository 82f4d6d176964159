import { CsvError, parse } from '#csv-parse';
import {
  checkLimit,
  decodeText,
  ListportError,
  placed,
  type Context,
  type Member,
  type Place,
} from '@listport/core/adapter-kit';
import { withProgress } from '@listport/archive';
import { mayGuardCells } from './cells.js';
import { endOfSchema, LIST_SCHEMA, splitSchema } from './schema-line.js';
import { findSeparator, NO_SEPARATOR } from './separator.js';

const SEPARATOR_LINE = /^"?sep=(.)"?\r?\n/i;
const HEAD_CHARACTERS = 1 << 14;

function asOwnError(error: unknown, context: Context): unknown {
  if (!(error instanceof CsvError)) return error;
  const place = { line: Number(error.lines) };
  if (error.code === 'CSV_MAX_RECORD_SIZE')
    checkLimit(context.limits, 'valueLength', Infinity, 'The length of a row', place);
  const cause =
    error.code === 'CSV_QUOTE_NOT_CLOSED'
      ? 'A cell starts with a quote that is never closed.'
      : 'A quoted cell goes on after its closing quote.';
  return new ListportError('content-invalid', cause, {
    place,
    cause: error,
    remedy: 'Write a quote inside a cell as two quotes.',
  });
}

const LONGEST_SCHEMA = 1 << 23;

function isPastSchema(head: string): boolean {
  if (!head.startsWith(LIST_SCHEMA) || head.length > LONGEST_SCHEMA) return true;
  const end = endOfSchema(head);
  return end > 0 && head.length - end >= HEAD_CHARACTERS;
}

/** Gives text with a first piece that is long enough to judge the file by. */
async function* withLongHead(pieces: AsyncIterable<string>): AsyncGenerator<string> {
  let head: string | undefined = '';
  for await (const piece of pieces) {
    if (head === undefined) yield piece;
    else if ((head += piece).length >= HEAD_CHARACTERS && isPastSchema(head)) {
      yield head;
      head = undefined;
    }
  }
  if (head !== undefined) yield head;
}

/** What the start of a file shows of the whole. */
export interface Layout {
  separator: string;
  /** The separator that may be meant in its place. */
  rival?: string;
  mayGuardCells: boolean;
  /** The XML of each field, if the file starts with those. */
  schema?: string[];
}

const SEPARATOR_NAMES = new Map([
  ['tab', '\t'],
  ['\\t', '\t'],
  ['none', NO_SEPARATOR],
]);

/** Writes a separator as the option takes it. */
export const separatorName = (separator: string): string =>
  [...SEPARATOR_NAMES].find(([, meant]) => meant === separator)?.[0] ?? `"${separator}"`;

function givenSeparator({ options: { separator } }: Context): string | undefined {
  if (typeof separator !== 'string') return undefined;
  if (/^[^"\r\n]+$/.test(separator)) return SEPARATOR_NAMES.get(separator.toLowerCase()) ?? separator;
  throw new ListportError('usage', 'A separator cannot be empty, a quote or the end of a line.', {
    remedy: 'Give a character such as ";", or tab, or none for a file of one column.',
  });
}

/** Streams the rows of a CSV file in any common encoding, with any common separator and line end. */
export async function readRows(
  member: Member,
  place: Place,
  onRow: (cells: string[], line: number, layout: Layout) => void,
  context: Context,
): Promise<void> {
  const { encoding } = context.options;
  const texts = decodeText(withProgress(member, context), {
    declared: () => (typeof encoding === 'string' ? encoding : undefined),
    onAssumed: (assumed) =>
      context.report('encoding-assumed', `The file is not Unicode and was read as ${assumed}.`, {
        place,
        remedy: 'If letters look wrong, name its code page with --encoding.',
      }),
    onContradicted: (declared, used) =>
      context.report(
        'encoding-assumed',
        `The file looks like UTF-8 and not like ${declared}. It was read as ${used}.`,
        {
          place,
          remedy: 'If letters look wrong, leave out --encoding.',
        },
      ),
  });
  let parser: ReturnType<typeof parse> | undefined;
  const settle =
    (resolve: () => void, reject: (error: unknown) => void) =>
    (error?: Error | null): void =>
      error ? reject(error) : resolve();
  try {
    for await (let text of withLongHead(texts)) {
      if (!parser) {
        const schema = text.startsWith(LIST_SCHEMA) ? splitSchema(text) : undefined;
        text = schema?.rest ?? text;
        const [stated = '', given] = SEPARATOR_LINE.exec(text) ?? [];
        const separator = givenSeparator(context) ?? given;
        const layout: Layout = {
          ...(separator === undefined ? findSeparator(text.slice(0, HEAD_CHARACTERS * 4)) : { separator }),
          mayGuardCells: schema !== undefined || mayGuardCells(text),
          schema: schema?.fields,
        };
        text = (stated && '\n') + text.slice(stated.length);
        let line = 1;
        parser = parse({
          delimiter: layout.separator,
          record_delimiter: ['\r\n', '\n', '\r'],
          trim: true,
          relax_quotes: true,
          relax_column_count: true,
          max_record_size: context.limits.valueLength,
          on_record(cells: string[]): undefined {
            onRow(cells, line, layout);
            // The parser's own count is of the row's last line, and takes a CRLF in a cell for two.
            line += 1 + (cells.join().match(/\r\n?|\n/g)?.length ?? 0);
          },
        });
        // Errors reach the callbacks below.
        parser.on('error', () => undefined);
      }
      const piece = text.replace(/\cZ$/, '');
      await new Promise<void>((resolve, reject) => parser!.write(piece, settle(resolve, reject)));
    }
    await new Promise<void>((resolve, reject) => parser!.once('end', resolve).once('error', reject).resume().end());
  } catch (error) {
    throw placed(asOwnError(error, context), place);
  }
}
