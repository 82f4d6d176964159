import { DIAGNOSTIC_CODES, type Adapter, type Capability, type Rules } from '@listport/core/adapter-kit';
import { checkRoundTrip, sampleSite } from '@listport/core/conformance';
import { PACKAGE_RULES } from '@listport/archive';
import { ADAPTERS } from '@listport/formats';
import { ADAPTER_PACKAGES, installCommand } from '../pack/install.js';
import { targetOption } from '../samples/target.js';

const table = (head: string[], rows: string[][]): string =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
const rulesTable = (format: string, rules: Rules): string =>
  table(
    ['Code', 'Rule', 'Remedy'],
    Object.entries(rules).map(([name, { requires, remedy, warning }]) => [
      `\`${format}/${name}\``,
      warning ? `${requires} (Warning.)` : requires,
      remedy,
    ]),
  );

const CAPABILITIES: Record<Capability, string> = {
  webs: 'Subsites',
  webSettings: 'Web settings',
  siteColumns: 'Site columns',
  users: 'Logins and addresses',
  permissions: 'Permissions',
  changes: 'Deletions and renames',
  supportFiles: 'Form pages',
  listSettings: 'List settings',
  views: 'Views',
  contentTypes: 'Content types',
  folders: 'Folders',
  fieldTypes: 'Field types',
  fieldSettings: 'Field settings',
  stamps: 'Who and when',
  itemDetails: 'Item GUIDs',
  files: 'Documents',
  attachments: 'Attachments',
  versions: 'Versions',
  queries: 'Saved queries',
  indexes: 'Indexes of several fields',
};

const ROWS = Object.keys(CAPABILITIES) as Capability[];
// iCalendar holds events alone, so it would be a column of "no".
const WRITERS = ADAPTERS.filter((adapter) => 'write' in adapter && adapter.id !== 'ics');

/** What a format keeps of the sample site, by the diagnostics of a round trip that the conformance suite passes. */
async function keptBy(adapter: Adapter): Promise<string[]> {
  const name = adapter.id === 'csv' ? 'output' : `output${adapter.extensions[0] ?? ''}`;
  const { uncovered, diagnostics } = await checkRoundTrip(adapter, sampleSite(), {
    name,
    options: await targetOption(sampleSite()),
  });
  if (uncovered.length > 0) throw new Error(`${adapter.id} loses something without a diagnostic.`);
  const definitions = new Map(Object.entries(DIAGNOSTIC_CODES));
  const reported = new Set(diagnostics.flatMap(({ code }) => definitions.get(code)?.covers ?? []));
  const kept = typeof adapter.keeps === 'function' ? adapter.keeps(sampleSite(), { name }, {}) : (adapter.keeps ?? []);
  return ROWS.map((capability) => (!kept.includes(capability) ? 'no' : reported.has(capability) ? 'part' : 'yes'));
}

async function matrix(): Promise<string> {
  const columns = await Promise.all(WRITERS.map(keptBy));
  return table(
    ['', ...WRITERS.map(({ id }) => id)],
    ROWS.map((capability, row) => [CAPABILITIES[capability], ...columns.map((column) => column[row]!)]),
  );
}

/** The tables of the manual that come from the code, by the name of their marker. */
export async function generatedTables(): Promise<Record<string, string>> {
  return {
    matrix: await matrix(),
    install: [
      '```shell',
      ...Object.keys(ADAPTER_PACKAGES).map((id) => `# @listport/${id}\n${installCommand(id)}`),
      '```',
    ].join('\n'),
    codes: table(
      ['Code', 'Kind', 'Meaning'],
      Object.entries(DIAGNOSTIC_CODES).map(([code, { kind, meaning }]) => [`\`${code}\``, kind, meaning]),
    ),
    ...Object.fromEntries(ADAPTERS.map(({ id, rules = {} }) => [`${id}-rules`, rulesTable(id, rules)])),
    'opc-rules': rulesTable('opc', PACKAGE_RULES),
  };
}
