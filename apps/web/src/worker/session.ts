import {
  adapterById,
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
} from '@listport/core';
import { calculateColumns } from '@listport/caml';
import { EXPANDED_LIMIT } from '../sizes.js';
import { ADAPTERS } from './adapters.js';
import { convertSite } from './conversion.js';
import { inputsOf } from './inputs.js';
import { ItemFinder } from './items.js';
import { outlineOf, writers } from './outline.js';
import type { Api, Opened, Source } from './protocol.js';
import { Selections } from './selections.js';

interface Package {
  inputs: Input[];
  salvage: boolean;
  selections: Selections;
  items: ItemFinder;
}

let current: Package | undefined;

function opened(): Package {
  if (!current) throw new ListportError('usage', 'No package is open.');
  return current;
}

/** Returns what the worker does for one call. `job` has that call's signal and its progress. */
export function createApi(job: Pick<Settings, 'signal' | 'onProgress'>): Api {
  const contextWith = (settings: Settings = {}): Context =>
    createContext({ limits: { expandedSize: EXPANDED_LIMIT }, ...job, ...settings });
  return {
    async open(source: Source): Promise<Opened> {
      const { inputs, size } = await inputsOf(source);
      const salvage = 'salvage' in source && source.salvage === true;
      // Exploring needs no native data. A conversion reads the package again, with it.
      const context = contextWith({ salvage, keepNative: false });
      const { site: stored, formats } = await readSite(inputs, ADAPTERS, context);
      const site: Site = await calculateColumns()(stored, context);
      const description = await describeSite(site, context);
      current = { inputs, salvage, selections: new Selections(site), items: new ItemFinder(site) };
      const titles = ADAPTERS.filter(({ id }) => formats.includes(id)).map(({ title }) => title);
      return {
        name: inputs.map(({ name }) => baseName(name)).join(', '),
        size,
        formats: titles,
        description,
        ...outlineOf(site),
        diagnostics: context.diagnostics(),
        writers: writers(),
      };
    },
    select: (selection) => opened().selections.select(selection, contextWith()),
    rows: (handle, start, count) => opened().selections.rows(handle, start, count),
    exportResult: (handle) => opened().selections.export(handle),
    item: (list, id) => opened().items.details(list, id),
    file: (key) => opened().items.file(key),
    async check(): Promise<Diagnostic[]> {
      const findings: Diagnostic[][] = [];
      for (const input of opened().inputs) findings.push(await validate(input, ADAPTERS, contextWith()));
      return findings.flat();
    },
    async convert(request) {
      const { inputs, salvage } = opened();
      const context = contextWith({ salvage, options: request.options });
      const { site } = await readSite(inputs, ADAPTERS, context, adapterById(ADAPTERS, request.format));
      return convertSite(site, baseName(inputs[0]?.name ?? ''), request, context);
    },
  };
}
