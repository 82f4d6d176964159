import {
  baseName,
  createContext,
  describeSite,
  ListportError,
  readSite,
  validate,
  type Context,
  type Diagnostic,
  type Input,
  type Settings,
  type Site,
} from '@listport/core/adapter-kit';
import { calculateColumns } from '@listport/query';
import { EXPANDED_LIMIT } from '../sizes.js';
import { ADAPTERS } from './adapters.js';
import { convertInputs } from './conversion.js';
import { HeldResults } from './held.js';
import { inputsOf } from './inputs.js';
import { ItemFinder } from './items.js';
import { outlineOf, readOptionsOf, writers } from './outline.js';
import type { Api, Opened, Reading, Source } from './protocol.js';
import { Selections } from './selections.js';
import { SqlRunner } from './sql.js';

interface Inputs {
  inputs: Input[];
  size: number;
  salvage: boolean;
}

interface Package extends Inputs {
  reading: Reading;
  held: HeldResults;
  selections: Selections;
  sql: SqlRunner;
  items: ItemFinder;
}

let current: Package | undefined;

function opened(): Package {
  if (!current) throw new ListportError('usage', 'No package is open.');
  return current;
}

/** Returns what the worker does for one call. `job` has that call's signal and its progress. */
export function createApi(job: Pick<Settings, 'signal' | 'onProgress'>): Api {
  const settingsWith = (own: Settings): Settings => ({ limits: { expandedSize: EXPANDED_LIMIT }, ...job, ...own });
  const contextWith = (own: Settings = {}): Context => createContext(settingsWith(own));
  const read = async (given: Inputs, reading: Reading): Promise<Opened> => {
    const { inputs, size, salvage } = given;
    // Exploring needs no native data. A conversion reads the package again, with it.
    const context = contextWith({ ...reading, salvage, keepNative: false });
    const { site: stored, formats } = await readSite(inputs, ADAPTERS, context);
    const site: Site = await calculateColumns()(stored, context);
    const description = await describeSite(site, context, ADAPTERS);
    const { timeZone } = reading;
    const held = new HeldResults();
    const [selections, sql] = [new Selections(site, timeZone, held), new SqlRunner(site, held)];
    current = { ...given, reading, held, selections, sql, items: new ItemFinder(site, timeZone) };
    return {
      name: inputs.map(({ name }) => baseName(name)).join(', '),
      size,
      formats: ADAPTERS.filter(({ id }) => formats.includes(id)).map(({ title }) => title),
      description,
      ...outlineOf(site, description),
      diagnostics: context.diagnostics().filter(({ kind }) => kind !== 'plumbing'),
      writers: writers(),
      reading,
      readOptions: readOptionsOf(formats),
      timeZone: site.web.timeZone,
    };
  };
  return {
    async open(source: Source): Promise<Opened> {
      const salvage = 'salvage' in source && source.salvage === true;
      return read(
        { ...(await inputsOf(source)), salvage },
        { options: 'files' in source && source.password ? { password: source.password } : {} },
      );
    },
    reread: (reading) => read(opened(), reading),
    select: (selection) => opened().selections.select(selection, contextWith()),
    runSql: (request) => opened().sql.run(request, contextWith(opened().reading)),
    sqlSchema: async () => (await opened().sql.session(contextWith(opened().reading))).schema(),
    parametersOf: async (saved) => (await opened().sql.session(contextWith(opened().reading))).parametersOf(saved),
    rows: (handle, start, count) => opened().held.rows(handle, start, count),
    exportResult: (handle) => opened().held.export(handle),
    item: (list, id) => opened().items.details(list, id),
    file: (key) => opened().items.file(key),
    async check(): Promise<Diagnostic[]> {
      const findings: Diagnostic[][] = [];
      const { inputs, reading } = opened();
      for (const input of inputs)
        findings.push(await validate(input, ADAPTERS, { ...contextWith(reading), isMerging: inputs.length > 1 }));
      return findings.flat();
    },
    async convert(request) {
      const { inputs, salvage, reading } = opened();
      return convertInputs(inputs, request, settingsWith({ ...reading, salvage }));
    },
  };
}
