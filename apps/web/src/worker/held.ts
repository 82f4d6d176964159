import { encodeText, ListportError, portableName, readBytes } from '@listport/core/adapter-kit';
import type { Download, Result, Row } from './protocol.js';

const [KEPT_RESULTS, LONGEST_CELL] = [4, 200];

/** A result that the page can scroll through. */
export interface Held {
  title: string;
  count: number;
  row(index: number): Promise<Row>;
  csv(): AsyncIterable<string>;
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
      return { handle: 0, count: 0, columns: [], totals: [], mistakes: [error.toDiagnostic(), ...error.diagnostics] };
    }
  }

  async rows(handle: number, start: number, count: number): Promise<Row[]> {
    const result = this.#results.get(handle);
    const rows: Row[] = [];
    for (let index = start; result && index < Math.min(start + count, result.count); index++) {
      const row = await result.row(index);
      rows.push({ ...row, cells: row.cells.map((text) => text.slice(0, LONGEST_CELL)) });
    }
    return rows;
  }

  async export(handle: number): Promise<Download> {
    const result = this.#results.get(handle);
    if (!result)
      throw new ListportError('usage', 'These results are no longer held.', { remedy: 'Run the query again.' });
    return {
      name: portableName(`${result.title}.csv`),
      blob: new Blob(['\ufeff', await readBytes(encodeText(result.csv()))]),
    };
  }
}
