import {
  adapterById,
  adapterForOutput,
  contentOf,
  convert,
  createContext,
  memoryFolder,
  memoryInput,
  memoryOutput,
  readBytes,
  readSite,
  validate,
  writeSite,
  type Input,
  type Options,
} from '@listport/core/adapter-kit';
import { sampleSite } from '@listport/core/conformance';
import { openArchive, zipChunks } from '@listport/archive';
import { parseQuery, printQuery } from '@listport/caml';
import { calculateColumns, compileQuery, parseFormula, printFormula } from '@listport/query';
import { ADAPTERS } from '@listport/formats';
import { rawCabinet } from '../samples/cabinet.js';
import { harbourDatabase } from '../samples/database/harbour.js';
import { buildDatabase } from '../samples/database/index.js';
import { packLzx } from '../samples/lzx.js';
import { pick, type Random } from '../samples/random.js';
import { targetOption } from '../samples/target.js';
import { TEMPLATE_FILES } from '../samples/template.js';
import { mutateBytes, mutateText } from './mutate.js';

/** Runs one case. It may only return, or throw a ListportError. */
export type Target = (random: Random) => Promise<unknown>;

const QUERY = `<View Scope="RecursiveAll"><Query><Where><And><Or><Contains><FieldRef Name="Title"/><Value Type="Text">a</Value></Contains><In><FieldRef Name="ID"/><Values><Value Type="Counter">1</Value></Values></In></Or><Or><Geq><FieldRef Name="Created"/><Value Type="DateTime" IncludeTimeValue="TRUE"><Today OffsetDays="-9"/></Value></Geq><Eq><FieldRef Name="Author" LookupId="TRUE"/><Value Type="Integer"><UserID/></Value></Eq></Or></And></Where><GroupBy><FieldRef Name="Title"/></GroupBy><OrderBy><FieldRef Name="ID" Ascending="FALSE"/></OrderBy></Query><Aggregations><FieldRef Name="ID" Type="SUM"/></Aggregations><RowLimit>5</RowLimit></View>`;
const FORMULA =
  '=IF(AND(ISBLANK([Title]),-2^2<>50%),TEXT(DATE(2024,1,31)+1,"yyyy"),LEFT(Title,2)&REPT("a",3)&ROUND(DATEDIF(Created,Modified,"d")/7,1))';
const EXCEL_EXPORT = `ID,Title,Tags,Team,Berth,Modified By,Item Type,Path
4,2024,,,,Ana,Folder,sites/port/Lists/Visits
9,Clara,Salt;#Tar,Ana;#12;#Ben;#15,North;#1,Ben,Item,sites/port/Lists/Visits/2024
`;
const JET_SQL = [
  `SELECT DISTINCTROW TOP 2 v.Vessel & " at " & Name AS Label, IIf(Paid, Format(Arrived, "d mmm yyyy"), Left(Label, 3)), Round(Fee / Depth, 1), Cargo.Value, DSum("Fee", "Visits", "ID < " & v.ID) FROM Berths RIGHT JOIN Visits AS v ON Berths.Code = v.Berth WHERE Vessel Like "[a-c]*" And DateDiff("m", Arrived, #5/1/2024#) Between 0 And 9 ORDER BY Fee DESC`,
  'TRANSFORM Nz(Sum(Fee), 0) SELECT Vessel, Count(*) FROM Visits GROUP BY Vessel PIVOT "Q" & DatePart("q", Arrived)',
  'SELECT Code, Depth FROM Berths WHERE Depth >= ALL (SELECT Depth FROM Berths) UNION SELECT Replace(Vessel, "a", "o"), Format(Fee, "0.00") FROM Visits ORDER BY 1',
];

type Members = { path: string; data: Uint8Array }[];

async function membersOf(input: Input): Promise<Members> {
  const members = [];
  for (const member of (await openArchive(input, createContext())).members)
    members.push({ path: member.path, data: await readBytes(member.open()) });
  return members;
}

async function sample(name: string, options?: Options): Promise<Uint8Array> {
  const [output, site] = [memoryOutput(name), sampleSite()];
  if (name.endsWith('.csv')) site.web = { ...site.web, webs: [], lists: site.web.lists.slice(0, 1) };
  await writeSite(site, { output, to: adapterForOutput(ADAPTERS, name)! }, createContext({ options }));
  const input = output.toInput();
  if (input.kind !== 'file') throw new Error(`${name} is not one file.`);
  return input.read(0, input.size);
}

async function use(input: Input, random: Random): Promise<unknown> {
  if (random(4) === 0) return validate(input, ADAPTERS, createContext());
  const name = `out${pick(random, ['.json', '.cmp', '.accdt', '.wsp', '.xlsx', '.zip', '.sqlite', '.pnp'])}`;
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
async function packageTarget(name: string, given?: Members): Promise<Target> {
  const members = given ?? (await membersOf(memoryInput(name, await sample(name))));
  // The large parts hold the most, so they are changed most often.
  const weighted = members
    .filter(({ path }) => /\.(xml|xsd|rels|resx|json)$/i.test(path))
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

async function batches(): Promise<Members> {
  const [output, site] = [memoryOutput('batches'), sampleSite()];
  await writeSite(
    site,
    { output, to: adapterById(ADAPTERS, 'migration') },
    createContext({ options: await targetOption(site) }),
  );
  return membersOf(output.toInput());
}

/** Changes the file that names the target of migration packages. */
async function targetFileTarget(): Promise<Target> {
  const text = String((await targetOption(sampleSite())).target);
  return (random) => {
    const context = createContext({ options: { target: mutateText(text, random) } });
    return writeSite(
      sampleSite(),
      { output: memoryOutput('batches'), to: adapterById(ADAPTERS, 'migration') },
      context,
    );
  };
}

async function textTarget(name: string, given?: Uint8Array): Promise<Target> {
  const data = given ?? (await sample(name));
  return (random) => use(memoryInput(name, changed(data, random)), random);
}

function archiveTarget(name: string, data: Uint8Array): Target {
  return (random) => membersOf(memoryInput(name, mutateBytes(data, random)));
}

/** Most of a page is empty, so this changes the bytes that are in use. */
function databaseTarget(): Target {
  const { bytes } = buildDatabase(harbourDatabase());
  const used = [...bytes.keys()].filter((at) => bytes[at] !== 0 || bytes[at - 1]);
  return (random) => {
    const data = Buffer.from(random(10) === 0 ? mutateBytes(bytes, random) : bytes);
    for (let count = 1 + random(4); count > 0; count--)
      data[pick(random, used)] = pick(random, [0, 0xff, random(40), random(256)]);
    return use(memoryInput('a.accdb', data), random);
  };
}

/** Changes the SQL of a saved query, which becomes a view. */
async function savedQueryTarget(): Promise<Target> {
  const { site } = await readSite(
    memoryInput('a.accdb', buildDatabase(harbourDatabase()).bytes),
    ADAPTERS,
    createContext(),
  );
  return (random) => {
    const queries = [{ name: 'Fuzzed', kind: 'select' as const, sql: mutateText(pick(random, JET_SQL), random) }];
    const target = { output: memoryOutput('a.sqlite'), to: adapterForOutput(ADAPTERS, 'a.sqlite')! };
    return writeSite({ ...site, web: { ...site.web, queries } }, target, createContext());
  };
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
    accdb: databaseTarget(),
    jetSql: await savedQueryTarget(),
    docset: await packageTarget('a.zip'),
    xlsx: await packageTarget('a.xlsx'),
    json: await textTarget('a.json'),
    csv: await textTarget('a.csv'),
    listSchema: await textTarget('a.csv', await sample('a.csv', { listSchema: true })),
    excelExport: await textTarget('a.csv', Buffer.from(EXCEL_EXPORT)),
    pnp: await packageTarget('a.pnp'),
    template: await packageTarget(
      'a.zip',
      Object.entries(TEMPLATE_FILES).map(([path, own]) => ({ path, data: Buffer.from(own) })),
    ),
    migration: await packageTarget('a.zip', await batches()),
    target: await targetFileTarget(),
  };
}
