import {
  ListportError,
  memberOf,
  millisecondsOf,
  parseDate,
  placed,
  readBytes,
  timeZoneOf,
  toUtc,
  type List,
  type Query,
  type Site,
} from '@listport/core/adapter-kit';
import { openInput } from '@listport/archive/node';
import { parseQuery } from '@listport/caml';
import { viewQuery, type QuerySettings } from '@listport/query';
import type { Flags } from './options.js';

/** Returns the settings of a query on a list. A `--now` with no zone is on the clocks of that list's web. */
export function querySettingsOf({ now, timezone, user, folder }: Flags, site: Site, list?: List): QuerySettings {
  const zone = (list ? timeZoneOf(site, list, timezone) : (timezone ?? site.web.timeZone)) ?? 'UTC';
  const date = parseDate(now ?? '', 'local');
  return {
    now: date && new Date(millisecondsOf(toUtc(date, zone))),
    timeZone: timezone,
    user,
    folder,
  };
}

/** The place that a mistake in the query is said to be in. */
export const queryPlace = ({ caml }: Flags): { file?: string } => ({
  file: caml?.startsWith('@') ? caml.slice(1) : caml && '--caml',
});

/** Reads the file of a query. */
export async function queryFile(path: string): Promise<Uint8Array> {
  const input = await openInput(path);
  if (input.kind === 'folder')
    throw new ListportError('input-unreadable', 'A query is a file, not a folder.', { place: { file: input.name } });
  // An empty query would match everything, and an empty file is more likely a failed save.
  if (input.size === 0)
    throw new ListportError('query-invalid', 'The file is empty.', {
      place: { file: input.name },
      remedy: 'Write a query in it, or leave out --caml to get every item.',
    });
  return readBytes(memberOf(input).open());
}

/** Parses the query of `--caml` at once, so that a mistake shows before a large input is read. */
export async function loadQuery(flags: Flags): Promise<(list: List) => Query> {
  const { caml, view } = flags;
  if (caml === undefined) return (list) => (view === undefined ? { scope: 'all' } : viewQuery(list, view));
  const source = caml.startsWith('@') ? await queryFile(caml.slice(1)) : caml;
  try {
    const query = parseQuery(source);
    return () => query;
  } catch (error) {
    throw placed(error, queryPlace(flags));
  }
}
