// Reads a package into the model in the same pass that checks it. The model is wanted only if the check finds no
// error, so until then what the reader reports or throws must not show.
import type { Context, Input, Site } from '@listport/core/adapter-kit';
import type { XmlElement } from '@listport/xml';
import { readPackage, startReading } from '../read/index.js';

const MOST_HELD_REPORTS = 1000;

export interface ReadAlong {
  add: (object: XmlElement) => void;
  /** Reports and returns what reading the package by itself would. */
  finish: () => Promise<Site>;
}

/** A reader that fails, or has too much to report, is given up. `finish` then reads the package afresh. */
export async function readAlong(input: Input, context: Context): Promise<ReadAlong> {
  const held: Parameters<Context['report']>[] = [];
  let report: Context['report'] = (...details) => void held.push(details);
  let reading = await startReading(input, { ...context, report: (...details) => report(...details) }).catch(
    () => undefined,
  );
  return {
    add(object): void {
      try {
        reading?.add(object);
      } catch {
        reading = undefined;
      }
      if (held.length > MOST_HELD_REPORTS) reading = undefined;
    },
    finish(): Promise<Site> {
      if (!reading) return readPackage(input, context);
      report = context.report;
      for (const details of held) report(...details);
      return reading.finish();
    },
  };
}
