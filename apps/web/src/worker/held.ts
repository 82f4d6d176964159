import { encodeText, ListportError, portableName, readBytes } from '@listport/core/adapter-kit';
import type { Download, Result, Row } from './protocol.js';

const KEPT_RESULTS = 4;

/** A result that the page can scroll through. */
export interface Held {
  title: string;
  count: number;
  row(index: number): Promise<Row>;
  /** Writes it without some columns. */
  csv(hidden: readonly string[]): AsyncIterable<string>;
}

/** Picks the texts that decide how wide a column is. */
export function longestOf(texts: readonly string[]): string[] {
  return [...new Set(texts.map((text) => text.slice(0, 80)))].sort((a, b) => b.length - a.length).slice(0, 8);
}

/** Keeps the last few results. */
export class HeldResults {
  readonly #results = new Map<number, Held>();
  #last = 0;

  /** Returns the result's handle. */
  add(result: Held): number {
    this.#results.set(++this.#last, result).delete(this.#last - KEPT_RESULTS);
    return this.#last;
  }

  /** Runs a query. A mistake in it is a result too, which the page shows beside the query. */
  async attempt(run: () => Promise<Result>): Promise<Result> {
    try {
      return await run();
    } catch (error) {
      if (!(error instanceof ListportError)) throw error;
      return {
        handle: 0,
        count: 0,
        rowCount: 0,
        columns: [],
        allColumns: [],
        totals: [],
        mistakes: [error.toDiagnostic(), ...error.diagnostics],
      };
    }
  }

  async rows(handle: number, start: number, count: number): Promise<Row[]> {
    const result = this.#results.get(handle);
    const rows: Row[] = [];
    for (let index = start; result && index < Math.min(start + count, result.count); index++)
      rows.push(await result.row(index));
    return rows;
  }

  async export(handle: number, hidden: readonly string[]): Promise<Download> {
    const result = this.#results.get(handle);
    if (!result)
      throw new ListportError('usage', 'These results are no longer held.', { remedy: 'Run the query again.' });
    return {
      name: portableName(`${result.title}.csv`),
      blob: new Blob(['\ufeff', await readBytes(encodeText(result.csv(hidden)))]),
    };
  }
}
