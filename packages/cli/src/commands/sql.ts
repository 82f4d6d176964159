import {
  allLists,
  allQueries,
  dateAt,
  decodeBytes,
  ListportError,
  toWallClock,
  type Site,
} from '@listport/core/adapter-kit';
import { calculateColumns } from '@listport/query';
import { openSql } from '@listport/tables';
import { printRows } from '../print/results.js';
import { findingLines } from '../print/summary.js';
import { tell } from '../print/terminal.js';
import type { Action } from '../program.js';
import { queryFile, querySettingsOf } from '../queries.js';
import { withSite } from '../session.js';

function parametersOf(given: readonly string[]): Map<string, string> {
  return new Map(
    given.map((entry) => {
      const [, name, value] = /^((?:\[[^\]]*\]|[^=])+)=(.*)$/s.exec(entry) ?? [];
      if (name === undefined || value === undefined)
        throw new ListportError('usage', `--param takes NAME=VALUE, and was given "${entry}".`);
      return [name, value];
    }),
  );
}

/** Files can be larger than memory, so they are read only for SQL that can ask for their bytes. */
function canAskForFiles(sql: string | undefined, site: Site): boolean {
  if (sql === undefined) return true;
  if (allQueries(site).some(({ name }) => sql.toLowerCase().includes(name.toLowerCase()))) return true;
  // A table of files is named for its list and their field.
  const fields = allLists(site).flatMap((list) => list.fields.filter(({ type }) => type === 'attachments'));
  const endings = ['Files', 'Attachments', ...fields.map(({ column, title }) => column?.name ?? title)];
  return (
    endings.some((ending) => sql.toLowerCase().includes(` ${ending.toLowerCase()}`)) &&
    /content|(?<!\(\s*)\*/i.test(sql)
  );
}

/** Runs `--sql` or `--saved`. */
export const sqlCommand: Action = async (paths, flags, adapters) => {
  const sql = flags.sql?.startsWith('@') ? decodeBytes(await queryFile(flags.sql.slice(1))) : flags.sql;
  const parameters = parametersOf(flags.param ?? []);
  return withSite(paths, flags, adapters, async (stored, context) => {
    const settings = querySettingsOf(flags, stored);
    const site = await calculateColumns(settings)(stored, context);
    const now = settings.now && toWallClock(dateAt(settings.now.getTime(), 'utc'), context.timeZone);
    const session = await openSql(site, context, { readsFiles: canAskForFiles(sql, site) });
    try {
      await printRows(
        sql === undefined ? session.runSaved(flags.saved ?? '', parameters, now) : session.run(sql),
        flags.format,
      );
    } finally {
      session.close();
    }
    tell(...findingLines(context.diagnostics()));
    return 0;
  });
};
