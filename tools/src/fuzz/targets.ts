import {
  adapterForOutput,
  contentOf,
  convert,
  createContext,
  memoryFolder,
  memoryInput,
  memoryOutput,
  readBytes,
  validate,
  writeSite,
  type Input,
} from '@listport/core/adapter-kit';
import { sampleSite } from '@listport/core/conformance';
import { openArchive, zipChunks } from '@listport/archive';
import { parseQuery, printQuery } from '@listport/caml';
import { calculateColumns, compileQuery, parseFormula, printFormula } from '@listport/query';
import { ADAPTERS } from '@listport/formats';
import { rawCabinet } from '../samples/cabinet.js';
import { packLzx } from '../samples/lzx.js';
import { pick, type Random } from '../samples/random.js';
import { mutateBytes, mutateText } from './mutate.js';

/** Runs one case. It may only return, or throw a ListportError. */
export type Target = (random: Random) => Promise<unknown>;

const QUERY = `<View Scope="RecursiveAll"><Query><Where><And><Or><Contains><FieldRef Name="Title"/><Value Type="Text">a</Value></Contains><In><FieldRef Name="ID"/><Values><Value Type="Counter">1</Value></Values></In></Or><Or><Geq><FieldRef Name="Created"/><Value Type="DateTime" IncludeTimeValue="TRUE"><Today OffsetDays="-9"/></Value></Geq><Eq><FieldRef Name="Author" LookupId="TRUE"/><Value Type="Integer"><UserID/></Value></Eq></Or></And></Where><GroupBy><FieldRef Name="Title"/></GroupBy><OrderBy><FieldRef Name="ID" Ascending="FALSE"/></OrderBy></Query><Aggregations><FieldRef Name="ID" Type="SUM"/></Aggregations><RowLimit>5</RowLimit></View>`;
const FORMULA =
  '=IF(AND(ISBLANK([Title]),-2^2<>50%),TEXT(DATE(2024,1,31)+1,"yyyy"),LEFT(Title,2)&REPT("a",3)&ROUND(DATEDIF(Created,Modified,"d")/7,1))';

async function membersOf(input: Input): Promise<{ path: string; data: Uint8Array }[]> {
  const members = [];
  for (const member of (await openArchive(input, createContext())).members)
    members.push({ path: member.path, data: await readBytes(member.open()) });
  return members;
}

async function sample(name: string): Promise<Uint8Array> {
  const [output, site] = [memoryOutput(name), sampleSite()];
  if (name.endsWith('.csv')) site.web = { ...site.web, webs: [], lists: site.web.lists.slice(0, 1) };
  await writeSite(site, { output, to: adapterForOutput(ADAPTERS, name)! }, createContext());
  const input = output.toInput();
  if (input.kind !== 'file') throw new Error(`${name} is not one file.`);
  return input.read(0, input.size);
}

async function use(input: Input, random: Random): Promise<unknown> {
  if (random(4) === 0) return validate(input, ADAPTERS, createContext());
  const name = `out${pick(random, ['.json', '.cmp', '.accdt', '.wsp', '.xlsx', '.zip', '.sqlite'])}`;
  return convert({
    input,
    from: ADAPTERS,
    output: memoryOutput(name),
    to: adapterForOutput(ADAPTERS, name)!,
    salvage: random(4) === 0,
  });
}

const changed = (data: Uint8Array, random: Random): Uint8Array =>
  random(8) === 0 ? mutateBytes(data, random) : Buffer.from(mutateText(Buffer.from(data).toString(), random));

/** Changes a part inside the archive, as a checksum would stop a change to the archive's own bytes. */
async function packageTarget(name: string): Promise<Target> {
  const members = await membersOf(memoryInput(name, await sample(name)));
  // The large parts hold the most, so they are changed most often.
  const weighted = members
    .filter(({ path }) => /\.(xml|xsd|rels)$/i.test(path))
    .flatMap((member) => Array<typeof member>(1 + (member.data.length >> 12)).fill(member));
  return async (random) => {
    const victim = pick(random, weighted);
    const files = members.map((member) => ({
      ...contentOf(member === victim ? changed(member.data, random) : member.data),
      path: member.path,
    }));
    return use(
      /\.(cmp|wsp|stp)$/.test(name)
        ? memoryFolder('sample', files)
        : memoryInput(name, await readBytes(zipChunks(files))),
      random,
    );
  };
}

async function textTarget(name: string): Promise<Target> {
  const data = await sample(name);
  return (random) => use(memoryInput(name, changed(data, random)), random);
}

function archiveTarget(name: string, data: Uint8Array): Target {
  return (random) => membersOf(memoryInput(name, mutateBytes(data, random)));
}

export async function createTargets(): Promise<Record<string, Target>> {
  const text = Buffer.from(QUERY.repeat(90));
  return {
    cabinet: archiveTarget('a.cab', await sample('a.cmp')),
    lzx: archiveTarget(
      'a.cab',
      rawCabinet(
        ...packLzx(text, {
          windowBits: 15,
          blocks: [
            ['verbatim', 9000],
            ['aligned', 9000],
            ['uncompressed', 99],
          ],
          callFileSize: 1e6,
        }),
        [{ name: 'a', size: text.length }],
      ),
    ),
    zip: archiveTarget('a.zip', await sample('a.zip')),
    async query(random) {
      const [query, site] = [parseQuery(mutateText(QUERY, random)), sampleSite()];
      printQuery(query);
      for await (const item of (await compileQuery(site, site.web.lists[0]!, query, { user: 1 })).run()) void item;
    },
    async formula(random) {
      const [formula, site] = [mutateText(FORMULA, random), sampleSite()];
      site.web.lists[0]!.fields.push({ name: 'Fuzzed', title: 'Fuzzed', type: 'calculated', result: 'text', formula });
      for await (const item of (await calculateColumns()(site, createContext())).web.lists[0]!.items) void item;
      printFormula(parseFormula(formula));
    },
    deployment: await packageTarget('a.cmp'),
    wsp: await packageTarget('a.wsp'),
    accdt: await packageTarget('a.accdt'),
    docset: await packageTarget('a.zip'),
    xlsx: await packageTarget('a.xlsx'),
    json: await textTarget('a.json'),
    csv: await textTarget('a.csv'),
  };
}
