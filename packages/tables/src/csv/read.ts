import { CsvError, parse } from '#csv-parse';
import {
  checkLimit,
  decodeText,
  extensionOf,
  listFolder,
  ListportError,
  memberOf,
  placed,
  splitPath,
  type Context,
  type Input,
  type Member,
  type Place,
  type Site,
} from '@listport/core';
import { withProgress } from '@listport/archive';
import { Grid } from '../sheet/grid.js';
import { siteOf } from '../sheet/read.js';
import { readCell } from './cells.js';
import { findSeparator } from './separator.js';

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

/** Gives text with a first piece that is long enough to judge the file by. */
async function* withLongHead(pieces: AsyncIterable<string>): AsyncGenerator<string> {
  let head: string | undefined = '';
  for await (const piece of pieces) {
    if (head === undefined) yield piece;
    else if ((head += piece).length >= HEAD_CHARACTERS) {
      yield head;
      head = undefined;
    }
  }
  if (head !== undefined) yield head;
}

/** Streams the rows of a CSV file in any common encoding, with any common separator and line end. */
export async function readRows(
  member: Member,
  place: Place,
  onRow: (cells: string[], line: number, separator: string) => void,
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
  });
  let parser: ReturnType<typeof parse> | undefined;
  const settle =
    (resolve: () => void, reject: (error: unknown) => void) =>
    (error?: Error | null): void =>
      error ? reject(error) : resolve();
  try {
    for await (let text of withLongHead(texts)) {
      if (!parser) {
        const [stated = '', given] = SEPARATOR_LINE.exec(text) ?? [];
        const delimiter = given ?? findSeparator(text.slice(0, HEAD_CHARACTERS * 4)).separator;
        text = (stated && '\n') + text.slice(stated.length);
        parser = parse({
          delimiter,
          record_delimiter: ['\r\n', '\n', '\r'],
          trim: true,
          relax_quotes: true,
          relax_column_count: true,
          max_record_size: context.limits.valueLength,
          on_record: (cells: string[], { lines }) => void onRow(cells, lines, delimiter),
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

export async function readCsv(input: Input, context: Context): Promise<Site> {
  const members = input.kind === 'file' ? [memberOf(input)] : (await listFolder(input, context)).files;
  const grids: Grid[] = [];
  for (const member of members) {
    const place = { file: input.name, part: input.kind === 'folder' ? member.path : undefined };
    if (input.kind === 'folder' && !/\.[ct]sv$/i.test(member.path)) {
      context.report('input-skipped', `${member.path} is not a CSV file.`, { place });
      continue;
    }
    const { name } = splitPath(member.path);
    const grid = new Grid(name.slice(0, name.length - extensionOf(name).length), place, context);
    await readRows(
      member,
      place,
      (cells, line, separator) => {
        if (separator !== ';') grid.implied.add('point');
        grid.add(cells.map(readCell), line);
      },
      context,
    );
    if (grid.finish().headers?.length === 0)
      throw new ListportError('content-invalid', 'The file is empty.', {
        place,
        remedy: 'A table needs at least a header.',
      });
    grids.push(grid);
  }
  return siteOf(grids, context);
}
