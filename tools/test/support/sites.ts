import {
  adapterForOutput,
  contentOf,
  convert,
  createContext,
  createList,
  createSite,
  createWeb,
  diffSites,
  itemsOf,
  memoryFolder,
  memoryInput,
  memoryOutput,
  readBytes,
  readSite,
  validate,
  writeSite,
} from '@listport/core/adapter-kit';
import { openArchive } from '@listport/archive';
import { fileOutput, openInput } from '@listport/archive/node';
import { ADAPTERS } from '@listport/formats';

export const bytes = (text) => new TextEncoder().encode(text);
export const textOfContent = async (content) => new TextDecoder().decode(await readBytes(content.open()));
const inputsOf = (given) =>
  Promise.all([given].flat().map((each) => (typeof each === 'string' ? openInput(each) : each)));

export async function all(iterable) {
  const entries = [];
  for await (const entry of iterable) entries.push(entry);
  return entries;
}

/** Reads paths or inputs. */
export async function open(given, settings = {}) {
  const context = createContext(settings);
  const { site } = await readSite(await inputsOf(given), settings.from ?? ADAPTERS, context);
  return { site, context, lists: site.web.lists, diagnostics: context.diagnostics() };
}

export const textInput = (name, text) => memoryInput(name, typeof text === 'string' ? bytes(text) : text);

/** Makes a folder input from the text or bytes of each path. */
export const folderInput = (files, name = 'package') =>
  memoryFolder(
    name,
    Object.entries(files)
      .filter(([, data]) => data !== undefined)
      .map(([path, data]) => ({ ...contentOf(data), path })),
  );

/** Returns the text of each member of an archive. */
export async function partsOf(given) {
  const [input] = await inputsOf(given);
  const parts = {};
  for (const member of (await openArchive(input, createContext())).members)
    parts[member.path] = await textOfContent(member);
  return parts;
}

export async function convertFile(given, path, more = {}) {
  return convert({
    input: await inputsOf(given),
    from: ADAPTERS,
    output: fileOutput(path),
    to: adapterForOutput(ADAPTERS, path),
    ...more,
  });
}

export async function convertInMemory(given, name, more = {}) {
  const output = memoryOutput(name);
  const report = await convert({
    input: await inputsOf(given),
    from: ADAPTERS,
    output,
    to: adapterForOutput(ADAPTERS, name),
    ...more,
  });
  return { ...report, output, input: output.toInput() };
}

/** Writes a site to a path, or to memory if the name has no folder. */
export async function save(site, name, settings = {}) {
  const output = /[/\\]/.test(name) ? fileOutput(name) : memoryOutput(name);
  const report = await writeSite(
    site,
    { output, to: settings.to ?? adapterForOutput(ADAPTERS, name) },
    createContext(settings),
  );
  return { ...report, output, input: output.toInput?.() };
}

export async function differences(a, b, options) {
  return all(diffSites(a, b, createContext(), options));
}

export async function findings(given) {
  const [input] = await inputsOf(given);
  return validate(input, ADAPTERS, createContext());
}

export const errorsOf = (diagnostics) => diagnostics.filter(({ severity }) => severity === 'error');
export const codesOf = (diagnostics) => diagnostics.map(({ code }) => code);

/** Makes a list from its fields and its rows of values. */
export const listOf = (title, fields, rows, more = {}) =>
  createList({
    title,
    fields: fields.map((field) => ({ title: field.name, ...field })),
    items: itemsOf(rows.map((row, index) => (row.values ? row : { id: index + 1, values: row }))),
    ...more,
  });

export const siteOf = (...lists) => createSite(createWeb({ lists }));
