import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { textValue } from '@listport/core/adapter-kit';
import { corpus, corpusTest, listport, SAMPLE, temporary } from '#test/outside';
import { listOf, save, siteOf } from '#test/sites';

const linesOf = ({ stderr }) => stderr.trimEnd().split('\n');

test('the summary leads with lost content and its remedies', () => {
  expect(linesOf(listport('convert', SAMPLE, '-o', temporary()('a.xlsx'))).slice(1)).toEqual([
    'lost: 3 documents in "Documents". Get them with --to folder.',
    'lost: 2 attachments in "Projects". Get them with --to folder.',
    'lost: 3 earlier versions in "Documents", "Projects". Add --versions to get them.',
    'lost: the values of 1 hidden column ("Reference") in "Projects". Add --all-fields to get them.',
    expect.stringMatching(/^Structure not kept: .*5 views.*permissions/),
    expect.stringMatching(/^The source's own settings/),
  ]);
});

corpusTest("a list with nothing but SharePoint's own hidden fields loses no content", () => {
  const result = listport('convert', corpus('caml/Vouchers2016.stp'), '-o', temporary()('a.xlsx'), '--strict-content');
  expect([result.status, result.stderr.includes('lost')]).toEqual([0, false]);
  expect(linesOf(result).length).toBeLessThanOrEqual(6);
});

test('what --list leaves out is no loss', () => {
  const { status, stderr } = listport(
    'convert',
    SAMPLE,
    '--list',
    'Departments',
    '-o',
    temporary()('a.csv'),
    '--strict-content',
  );
  expect(status).toBe(0);
  expect(stderr).not.toMatch(/lost|subsite|site column|recorded change/);
});

test.each([
  ['structure', ['--to', 'folder', '--versions'], 0, 1],
  ['versions', ['--to', 'folder'], 1, 1],
  ['nothing', ['--to', 'json'], 0, 0],
])('losing %s gives the right exit codes to --strict-content and --strict', (_, flags, content, strict) => {
  const path = temporary();
  const run = (flag) => listport('convert', SAMPLE, '-o', path(flag), ...flags, flag).status;
  expect([run('--strict-content'), run('--strict')]).toEqual([content, strict]);
  expect(readdirSync(path())).toHaveLength(2 - content - strict);
});

test('a guess fails --strict-content, and is never called whole', () => {
  const path = temporary();
  writeFileSync(path('a.csv'), 'Name,Day\na,01/02/2024\n');
  expect(listport('convert', path('a.csv'), '-o', path('a.json'), '--strict-content').status).toBe(1);
  expect(listport('convert', path('a.csv'), '-o', path('a.json'), '--strict')).toMatchObject({
    status: 0,
    stderr: expect.not.stringContaining('Nothing was lost'),
  });
});

test("inspect puts users' lists first and folds the others, and --json keeps them all", async () => {
  const path = temporary()('a.json');
  const list = (title, more) =>
    listOf(title, [{ name: `${title}Column`, type: 'text' }], [{ A: textValue('a') }], more);
  await save(siteOf(list('Hidden', { hidden: true }), list('Gallery', { url: '_catalogs/x' }), list('Mine')), path);
  const { stdout } = listport('inspect', path);
  expect(stdout).toMatch(/MineColumn[^]*2 hidden lists, which --all shows: Hidden \(1 item\), Gallery/);
  expect(stdout).not.toContain('HiddenColumn');
  expect(listport('inspect', path, '--all').stdout).toMatch(/MineColumn[^]*HiddenColumn/);
  expect(JSON.parse(listport('inspect', path, '--json').stdout).lists).toHaveLength(3);
});

const compound = (stream) =>
  Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.alloc(1016), Buffer.from(stream, 'utf16le')]);

test.each([
  ['a.xlsx', compound('EncryptedPackage'), /with a password[^]*remove the password/],
  ['a.xls', compound('Workbook'), /old \.xls[^]*save it as \.xlsx/],
  ['a.csv', compound('Workbook'), /old \.xls/],
  ['a.bak', Buffer.from('TAPE\0\0\x03\0'), /SQL Server backup[^]*Export-SPWeb/],
  ['a.bak', Buffer.from('MSSQLBAK\x02\0\0\0'), /SQL Server backup/],
  ['a.bak', Buffer.from([250, 176, 1, 0, 15, 0, 0, 0]), /Backup-SPSite[^]*Restore-SPSite/],
  ['a.cmp', Buffer.alloc(0), /is empty[^]*Get the file again/],
  ['a.cmp', Buffer.alloc(5000), /nothing but zeros/],
])('%s is named for what it is (%#)', (name, bytes, said) => {
  const path = temporary()(name);
  writeFileSync(path, bytes);
  expect(listport('inspect', path)).toMatchObject({ status: 1, stderr: expect.stringMatching(said) });
  expect(listport('inspect', path, '--from', 'xlsx').stderr).toMatch(said);
});

test.each([40, 1500])('--salvage says that it recovered nothing of %d bytes, and writes nothing', (length) => {
  const path = temporary();
  writeFileSync(path('a.cmp'), readFileSync(SAMPLE).subarray(0, length));
  const { status, stderr } = listport('convert', path('a.cmp'), '-o', path('a.json'), '--salvage');
  expect([status, stderr, readdirSync(path())]).toEqual([1, expect.stringContaining('recovered nothing'), ['a.cmp']]);
});

test('--verbose lists what --strict refuses to lose', () => {
  const { status, stderr } = listport('convert', SAMPLE, '-o', temporary()('a.xlsx'), '--strict', '--verbose');
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^lost: .*\[[a-z-]+/m)]);
});
