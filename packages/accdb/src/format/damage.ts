import { ListportError } from '@listport/core';

const REMEDY = 'Look for another copy of the file. --salvage gives the rows that can be read.';

/** Makes the error for a page. `cause` goes on from "Page 12". */
export function damage(page: number, cause: string): ListportError {
  return new ListportError('database-damaged', `Page ${page} ${cause}.`, { remedy: REMEDY });
}

export function isDamage(error: unknown): error is ListportError {
  return error instanceof ListportError && error.code === 'database-damaged';
}

/** Names the table and the file in an error about a page, and returns the error to throw. */
export function inTable(error: unknown, table: string, file: string): unknown {
  if (!isDamage(error) || error.place.file !== undefined) return error;
  const message = `The table "${table}" is damaged. ${error.message}`;
  return new ListportError(error.code, message, { place: { file }, remedy: error.remedy });
}
