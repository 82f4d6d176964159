import { counted } from '@listport/core/adapter-kit';
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { repositoryPath } from '../repository.js';
import { rawCabinet } from '../samples/cabinet.js';
import { librarySite, listsSite, writeExport } from '../samples/large-export.js';
import { packLzx } from '../samples/lzx.js';
import { shuffledTable, wideTable, writeLinkedTables } from '../samples/tables.js';
import { targetFor } from '../samples/target.js';
import { measure, measureInTurns, printRow, type Measure } from './measure.js';

// LISTPORT_BENCH names a folder in which the inputs are kept from one run to the next.
const folder = process.env.LISTPORT_BENCH ?? mkdtempSync(join(tmpdir(), 'listport-bench-'));
mkdirSync(folder, { recursive: true });
const node = (script: string, ...args: string[]): string[] => [process.execPath, repositoryPath(script), ...args];
const TURNS = Number(process.env.LISTPORT_TURNS ?? 3);
const COMMAND = 'packages/cli/bin/listport.js';
const listport = (...args: string[]): string[] => node(COMMAND, ...args);
const shell = (script: string): string[] => ['sh', '-c', script];
const run = (command: string[], runs: number = TURNS): Measure => measure(command, folder, runs);
const conversion = (input: string, to: string): string[] =>
  to.startsWith('.') ? ['convert', input, '-o', `out/result${to}`] : ['convert', input, '-o', 'out', '--to', to];
const convert = (input: string, to: string, runs?: number): Measure => run(listport(...conversion(input, to)), runs);

/** Runs commands in turns, and prints each against the first, which the ratios call `name`. */
function compare(commands: Record<string, string[]>, name: string, runs: number = TURNS): void {
  const measures = measureInTurns(Object.values(commands), folder, runs);
  for (const [index, work] of Object.keys(commands).entries())
    printRow(work, measures[index]!, index === 0 ? undefined : { name, measure: measures[0]! });
}

async function input(name: string, make: (path: string) => Promise<void> | void): Promise<string> {
  if (!existsSync(join(folder, name))) await make(join(folder, name));
  return name;
}

const hundredThousand = (): Promise<string> => input('items.cmp', (path) => writeExport(listsSite(100_000), path));
const manifest = async (): Promise<string> => {
  const cabinet = await hundredThousand();
  return input(
    'Manifest.xml',
    () => void execFileSync('cabextract', ['-q', '-F', 'Manifest.xml', cabinet], { cwd: folder }),
  );
};

const GROUPS: Record<string, () => Promise<void>> = {
  async items() {
    const items = await hundredThousand();
    const unpack = `cabextract -q -d out ${items}`;
    const lists = await input('lists.cmp', (path) => writeExport(listsSite(100_000, 200), path));
    compare(
      {
        'Baseline: cabextract and Python': shell(
          `${unpack} && python3 "${repositoryPath('tools/baseline.py')}" out/Manifest.xml out/items.csv`,
        ),
        'Floor: cabextract and xmllint --stream': shell(`${unpack} && xmllint --stream --noout out/Manifest.xml`),
        ...Object.fromEntries(
          ['csv', '.xlsx', '.sqlite', '.accdt', '.cmp', '.json'].map((to) => [
            `100,000 items → ${to}`,
            listport(...conversion(items, to)),
          ]),
        ),
        '100,000 items, validate': listport('validate', items),
        '100,000 items in 200 lists → csv': listport(...conversion(lists, 'csv')),
      },
      'baseline',
    );
  },
  async sort() {
    const items = await input('sort.cmp', (path) => writeExport(listsSite(30_000), path));
    const shuffledBy = (prime: number): Promise<string> =>
      input(`shuffled-${prime}`, (path) => {
        mkdirSync(path);
        writeFileSync(join(path, 'Records.csv'), shuffledTable(30_000, prime));
      });
    const [shuffled, reshuffled] = [await shuffledBy(7919), await shuffledBy(6007)];
    const query = (file: string, caml: string): string[] =>
      listport('query', file, '--list', 'Records', '--format', 'csv', '--caml', caml);
    const all = '<Where><IsNotNull><FieldRef Name="Title"/></IsNotNull></Where>';
    compare(
      {
        'A query of 30,000 items': query(items, all),
        'The same, sorted by a random column': query(items, '<OrderBy><FieldRef Name="Amount"/></OrderBy>'),
      },
      'unsorted',
    );
    compare(
      {
        'A query of 30,000 shuffled rows of CSV': query(shuffled, all),
        'diff of those with the same in another order': listport('diff', shuffled, reshuffled),
      },
      'unsorted',
    );
  },
  async templates() {
    const table = await input('wide.csv', (path) => writeFileSync(path, wideTable(42_000, 50)));
    for (const ending of ['.stp', '.wsp']) {
      printRow(`A CSV file of 42,000 × 50 → ${ending}`, convert(table, ending, 1));
      renameSync(join(folder, `out/result${ending}`), join(folder, `wide${ending}`));
      printRow(`That ${ending} → csv`, convert(`wide${ending}`, 'csv', 1));
    }
  },
  async lookups() {
    const inspection = async (count: number): Promise<string[]> =>
      listport('inspect', await input(`tables-${count}`, (path) => writeLinkedTables(path, count)));
    compare({ 'Lookups among 300 CSV files': await inspection(300), 'Among 900': await inspection(900) }, '300');
  },
  async growth() {
    const inputs = [await input('tenth.cmp', (path) => writeExport(listsSite(10_000), path)), await hundredThousand()];
    const target = await input('target.json', (path) => writeFileSync(path, JSON.stringify(targetFor(['Records']))));
    for (const to of ['.pnp', 'migration', 'html']) {
      const [few, many] = inputs.map((items) =>
        listport(...conversion(items, to), ...(to === 'migration' ? ['--target', target] : [])),
      );
      compare({ [`10,000 items → ${to}`]: few!, [`100,000 items → ${to}`]: many! }, '10,000', 1);
    }
  },
  async archive() {
    const items = await hundredThousand();
    const commands = ['csv', 'html'].map((to) => listport(...conversion(items, to)));
    const [csv, own] = measureInTurns(commands, folder, TURNS) as [Measure, Measure];
    const files = readdirSync(join(folder, 'out'), { recursive: true, withFileTypes: true }).filter((entry) =>
      entry.isFile(),
    );
    const size = files.reduce((sum, { parentPath, name }) => sum + statSync(join(parentPath, name)).size, 0);
    printRow(`100,000 items → an archive of ${counted(files.length, 'file')}, ${(size / 1e6).toFixed(0)} MB`, own, {
      name: 'csv',
      measure: csv,
    });
  },
  async million() {
    const [items, million] = [
      await hundredThousand(),
      await input('million.cmp', (path) => writeExport(listsSite(1_000_000), path)),
    ];
    for (const to of ['csv', '.cmp']) {
      const tenth = convert(items, to);
      printRow(`100,000 items → ${to}`, tenth);
      printRow(`1,000,000 items → ${to}`, convert(million, to, 1), { name: '100,000', measure: tenth });
    }
  },
  // LISTPORT_EARLIER names a built checkout of another commit, to show what a change has cost.
  async earlier() {
    const checkout = process.env.LISTPORT_EARLIER;
    if (!checkout) return;
    const items = await hundredThousand();
    for (const to of ['csv', '.cmp']) {
      const commands = [checkout, repositoryPath()].map((root) => [
        process.execPath,
        join(root, COMMAND),
        ...conversion(items, to),
      ]);
      const [earlier, own] = measureInTurns(commands, folder, 5) as [Measure, Measure];
      printRow(`The earlier commit: 100,000 items → ${to}`, earlier);
      printRow(`100,000 items → ${to}`, own, { name: 'the earlier commit', measure: earlier });
    }
  },
  async files() {
    const series = await input('files.cmp', (path) =>
      writeExport(librarySite(10_000, 215_000), path, { maxSize: 24 << 20 }),
    );
    compare(
      {
        'cabextract, 2 GB in 10,000 files': shell('cabextract -q -d out files*.cmp'),
        '2 GB in 10,000 files, a series → folder': listport(...conversion(series, 'folder')),
      },
      'cabextract',
    );
    const packing = async (count: number): Promise<string[]> => {
      const documents = await input(`documents-${count}`, (path) => {
        mkdirSync(path);
        for (let index = 0; index < count; index++) writeFileSync(join(path, `${index}.txt`), `Document ${index}`);
      });
      return listport(...conversion(documents, '.cmp'));
    };
    compare(
      { 'A folder of 10,000 small files → .cmp': await packing(10_000), 'Of 50,000': await packing(50_000) },
      '10,000',
      1,
    );
  },
  async access() {
    const packed = join(process.env.LISTPORT_CORPUS ?? '', 'access/Shipments.accdb.xz');
    if (!existsSync(packed)) return;
    const database = await input('Shipments.accdb', (path) =>
      writeFileSync(path, execFileSync('xz', ['-dc', packed], { maxBuffer: 1 << 28 })),
    );
    compare(
      {
        'mdb-export, 500,000 rows': shell(`mkdir out && mdb-export ${database} Shipments > out/result.csv`),
        'An Access database of 500,000 rows → csv': listport(...conversion(database, 'csv')),
      },
      'mdb-export',
    );
  },
  async lzx() {
    const data = readFileSync(join(folder, await manifest()));
    const cabinet = await input('lzx.cab', (path) =>
      writeFileSync(
        path,
        rawCabinet(
          ...packLzx(data, {
            windowBits: 15,
            blocks: [
              ['verbatim', 1 << 18],
              ['aligned', 1 << 18],
            ],
          }),
          [{ name: 'data', size: data.length }],
        ),
      ),
    );
    // Bundled as the command is, so that the row is of decoding and not of loading modules.
    await build({
      entryPoints: [repositoryPath('tools/dist/bench/read-members.js')],
      outdir: join(folder, 'bundle'),
      outExtension: { '.js': '.mjs' },
      bundle: true,
      splitting: true,
      format: 'esm',
      platform: 'node',
    });
    compare(
      {
        'cabextract, the manifest as LZX': ['cabextract', '-q', '-p', cabinet],
        'LZX decoding': [process.execPath, 'bundle/read-members.mjs', cabinet],
      },
      'cabextract',
      9,
    );
  },
  async xml() {
    const path = await manifest();
    const parse = (parser: string): string[] => node('tools/dist/bench/parse-xml.js', parser, path);
    compare(
      { 'saxes, the manifest as events': parse('saxes'), 'Our XML reader, the manifest as trees': parse('ours') },
      'saxes',
    );
  },
  async start() {
    const real = join(process.env.LISTPORT_CORPUS ?? '', 'deployment/Departments.cmp');
    const [name, path] = existsSync(real)
      ? ['Departments.cmp', real]
      : ['harbour.cmp', repositoryPath('examples/harbour.cmp')];
    compare(
      { 'node -e 0': [process.execPath, '-e', '0'], [`inspect ${name}`]: listport('inspect', path) },
      'node -e 0',
      21,
    );
  },
};

const asked = process.argv.slice(2);
console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n\n| Work | Time | Peak memory | Ratio |\n|---|---|---|---|`,
);
try {
  for (const [name, group] of Object.entries(GROUPS)) if (asked.length === 0 || asked.includes(name)) await group();
  if (asked.length === 0 || asked.includes('web'))
    await (await import('./web.js')).benchWeb(join(folder, await hundredThousand()));
} finally {
  rmSync(process.env.LISTPORT_BENCH ? join(folder, 'out') : folder, { recursive: true, force: true });
}
