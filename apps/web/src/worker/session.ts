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
import { userMapText } from '@listport/tables';
import { EXPANDED_LIMIT } from '../sizes.js';
import { ADAPTERS } from './adapters.js';
import { convertInputs } from './conversion.js';
import { fileAt, looseFiles, zipOf } from './files.js';
import { HeldResults } from './held.js';
import { inputsOf } from './inputs.js';
import { ItemViews } from './items.js';
import { outlineOf, readOptionsOf, writers } from './outline.js';
import type { Api, Opened, Reading, Source } from './protocol.js';
import { mentionsOf, searchSite } from './search.js';
import { Selections } from './selections.js';
import { SqlRunner } from './sql.js';
import { Stores } from './stores.js';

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
  stores: Stores;
  items: ItemViews;
}

let current: Package | undefined;
let readings = 0;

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
    const [stores, held] = [await Stores.of(site, context), new HeldResults()];
    const [selections, sql] = [new Selections(stores, held), new SqlRunner(site, held)];
    current = { ...given, reading, held, stores, selections, sql, items: new ItemViews(stores, selections) };
    return {
      serial: ++readings,
      name: inputs.map(({ name }) => baseName(name)).join(', '),
      size,
      formats: ADAPTERS.filter(({ id }) => formats.includes(id)).map(({ title }) => title),
      description,
      ...outlineOf(stores.display, description),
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
    async add(files) {
      const [{ inputs, size, salvage, reading }, more] = [opened(), await inputsOf({ files })];
      return read({ inputs: [...inputs, ...more.inputs], size: size + more.size, salvage }, reading);
    },
    select: (selection) => opened().selections.select(selection),
    countValues: (selection, field) => opened().selections.count(selection, field),
    downloadAll: async (selection) =>
      zipOf(await opened().selections.filtered(selection, true), selection.folder ?? '', contextWith()),
    runSql: (request) => opened().sql.run(request, contextWith(opened().reading)),
    sqlSchema: async () => (await opened().sql.session(contextWith(opened().reading))).schema(),
    parametersOf: async (saved) => (await opened().sql.session(contextWith(opened().reading))).parametersOf(saved),
    rows: (handle, start, count) => opened().held.rows(handle, start, count),
    exportResult: (handle, hidden) => opened().held.export(handle, hidden),
    item: (selection, id) => opened().items.details(selection, id),
    passage: (list, part) => opened().items.passage(list, part),
    search: (words) => searchSite(opened().stores, words, contextWith()),
    mentions: async (person) => mentionsOf(opened().stores, person),
    looseFiles: async () => looseFiles(opened().stores),
    file: (key) => fileAt(opened().stores, key),
    userMap: async () => ({
      name: 'users.csv',
      blob: new Blob(['\ufeff', userMapText(opened().stores.display.site.users)]),
    }),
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
