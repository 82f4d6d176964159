// SharePoint stores a date-only value as the moment, in UTC, of that day's midnight in the web's zone.
// So 2017-10-17T22:00:00Z is 18 October in Vienna. This file finds the day again.
import type { ItemVersion } from '../model/items.js';
import type { List, Site } from '../model/site.js';
import { allWebs } from '../model/traverse.js';
import { entryOf, type DateValue } from '../model/values.js';
import { dateAt, DAY, millisecondsOf } from './dates.js';
import { zoneOffset } from './time-zones.js';

const HOUR = 3_600_000;
// Every zone is a whole number of these from UTC.
const QUARTER_HOUR = HOUR / 4;
// A leap year, so that it has every date.
const YEAR_OF_PRESENT_RULES = 2024;

/** The day that a moment stands for, and how sure that is. */
export interface DayReading {
  /** The day, or the moment itself if nothing says which day it is. */
  date: DateValue;
  /** With no zone known: how far ahead of UTC a zone must be to have its midnight then, in milliseconds. */
  impliedOffset?: number;
  /** The day before or after could be meant. */
  isDoubtful?: boolean;
  /** The moment is no midnight, so the day leaves out a time. */
  hasTime?: boolean;
}

const nearestMidnight = (moment: number): number => Math.round(moment / DAY) * DAY;

function readWithoutZone(date: DateValue, moment: number): DayReading {
  if (moment % QUARTER_HOUR !== 0) return { date, isDoubtful: true };
  const impliedOffset = nearestMidnight(moment) - moment;
  // Zones run from 12 hours behind to 14 ahead: midnight in Hawaii is also midnight in Kiribati, a day later.
  const isDoubtful = impliedOffset <= -10 * HOUR || impliedOffset === 12 * HOUR;
  return { date: dateAt(nearestMidnight(moment), 'day'), impliedOffset, isDoubtful };
}

/** Finds the day that the moment in a date-only field stands for. */
export function readDay(date: DateValue, timeZone: string | undefined): DayReading {
  const moment = millisecondsOf(date);
  if (timeZone === undefined) return readWithoutZone(date, moment);
  const wall = moment + zoneOffset(timeZone, moment);
  if (wall % DAY === 0) return { date: dateAt(wall, 'day') };
  // SharePoint applies a zone's present rules to years that had others, such as summer time in the Berlin of 1975.
  const byPresentRules = moment + zoneOffset(timeZone, new Date(moment).setUTCFullYear(YEAR_OF_PRESENT_RULES));
  if (byPresentRules % DAY === 0) return { date: dateAt(byPresentRules, 'day') };
  const day = Math.floor(wall / DAY) * DAY;
  const isDoubtful = moment % QUARTER_HOUR === 0 && nearestMidnight(moment) !== day;
  return { date: dateAt(day, 'day'), isDoubtful, hasTime: true };
}

/** Returns the zone in which a list's days begin and end, if one is given or its web has one. */
export function timeZoneOf(site: Site, list: List, given?: string): string | undefined {
  return given ?? list.timeZone ?? allWebs(site).find(({ lists }) => lists.some(({ id }) => id === list.id))?.timeZone;
}

/** The fields that hold the start and the end of an event. */
export const EVENT_TIMES: readonly string[] = ['EventDate', 'EndDate'];

/** An all-day event is stored as 00:00 to 23:59 of its own day. Its numbers are the same in every zone. */
export function isAllDayEvent({ values }: ItemVersion): boolean {
  return entryOf(values, 'fAllDayEvent')?.value === true;
}
