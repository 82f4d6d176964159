import {
  extensionOf,
  listFolder,
  ListportError,
  memberOf,
  splitPath,
  textValue,
  type Context,
  type Input,
  type Member,
  type Site,
} from '@listport/core/adapter-kit';
import type { Cell } from '../sheet/cell.js';
import { ColumnTypes, columnTypeFlag } from '../sheet/column-types.js';
import { Grid } from '../sheet/grid.js';
import { siteOf } from '../sheet/read.js';
import { statedFields } from '../sheet/stated.js';
import { isGuarded, readCell } from './cells.js';
import { readRows, separatorName, type Layout } from './rows.js';
import { isCutSchema } from './schema-line.js';
import { NO_SEPARATOR } from './separator.js';

function reportRival({ separator, rival }: Layout, { place }: Grid, context: Context): void {
  if (rival === undefined) return;
  const taken =
    separator === NO_SEPARATOR ? 'Each line is read as one cell' : `Cells are split at ${separatorName(separator)}`;
  context.report('value-ambiguous', `${taken}, though ${separatorName(rival)} could be the separator.`, {
    place,
    remedy: `Say which with --separator ${separatorName(separator)} or --separator ${separatorName(rival)}.`,
  });
}

async function readGrid(member: Member, grid: Grid, context: Context): Promise<void> {
  let titles: string[] | undefined;
  const unguard = (text: string, index: number): Cell => {
    const title = titles?.[index] ?? '';
    if (!isGuarded(text) || grid.types.of(title) === 'text') return readCell(text);
    const message = `In "${title}", an apostrophe before =, +, - or @ is taken for the guard against formulas, and removed.`;
    context.report('value-read', message, { place: grid.place, remedy: `${columnTypeFlag(title, 'text')} keeps it.` });
    return textValue(text.slice(1));
  };
  const onRow = (cells: string[], line: number, layout: Layout): void => {
    if (!titles) {
      if (layout.schema && cells.join('') === '') return;
      if (isCutSchema(cells)) {
        const message =
          'The ListSchema was changed by a program that saved the file again. It is left out, and the types are guessed.';
        context.report('row-doubtful', message, {
          place: { ...grid.place, line },
          remedy: 'Give the file as SharePoint exported it.',
        });
        return;
      }
      titles = cells;
      if (layout.schema) grid.stateFields(statedFields(layout.schema, context), line);
      grid.separator = layout.separator;
      reportRival(layout, grid, context);
    }
    grid.add({ cells: cells.map(layout.mayGuardCells ? unguard : readCell), line });
  };
  await readRows(member, grid.place, onRow, context);
  if (grid.finish().isEmpty)
    throw new ListportError('content-invalid', 'The file is empty.', {
      place: grid.place,
      remedy: 'A table needs at least a header.',
    });
}

export async function readCsv(input: Input, context: Context): Promise<Site> {
  const members = input.kind === 'file' ? [memberOf(input)] : (await listFolder(input, context)).files;
  const types = new ColumnTypes(context);
  const grids: Grid[] = [];
  for (const member of members) {
    const place = { file: input.name, part: input.kind === 'folder' ? member.path : undefined };
    if (input.kind === 'folder' && !/\.[ct]sv$/i.test(member.path)) {
      context.report('input-skipped', `${member.path} is not a CSV file.`, { place });
      continue;
    }
    const { name } = splitPath(member.path);
    const grid = new Grid(name.slice(0, name.length - extensionOf(name).length), place, types, context);
    await readGrid(member, grid, context);
    grids.push(grid);
  }
  types.checkTitles(input.name);
  return siteOf(grids, context);
}
