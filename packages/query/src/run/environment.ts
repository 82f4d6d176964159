import {
  dateAt,
  ListportError,
  millisecondsOf,
  timeZoneOf,
  toWallClock,
  type List,
  type Site,
  type SiteValues,
} from '@listport/core/adapter-kit';
import { placeOf } from './places.js';

/** What a server would know when it runs a query. */
export interface QuerySettings {
  /** The moment of `<Now/>` and `<Today/>`. The present unless given. */
  now?: Date;
  /** The zone in which days begin and end. Unless it is given, that of the list's web, or else UTC. */
  timeZone?: string;
  /** The ID of the user of `<UserID/>` and `<Membership>`. */
  user?: number;
  /** The folder to search: from the list, from the web or from the server's root. The top unless given. */
  folder?: string;
  /** The site's values, where several queries can share what those have read of lookups. */
  values?: SiteValues;
}

/** The settings of a query, and the mistakes found while compiling it. */
export class Environment {
  readonly mistakes: ListportError[] = [];
  readonly timeZone: string;
  /** The present on the clocks of the time zone, in milliseconds. */
  readonly now: number;

  constructor(
    readonly site: Site,
    list: List,
    readonly settings: QuerySettings,
  ) {
    this.timeZone = timeZoneOf(site, list, settings.timeZone) ?? 'UTC';
    this.now = millisecondsOf(toWallClock(dateAt((settings.now ?? new Date()).getTime(), 'utc'), this.timeZone));
  }

  /** Records a mistake in a part of the query. Compiling goes on, so that all of them are found. */
  refuse(part: object | undefined, message: string, remedy: string): undefined {
    this.mistakes.push(new ListportError('query-invalid', message, { place: placeOf(part), remedy }));
    return undefined;
  }

  user(part: object): number | undefined {
    return (
      this.settings.user ??
      this.refuse(part, 'The query asks for the current user.', 'Say who that is with --user and an ID.')
    );
  }
}
