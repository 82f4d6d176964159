import { expect, test } from 'vitest';
import { corpus, corpusTest, listport, SAMPLE, temporary } from '#test/outside';
import { casePath } from '#test/packages';
import { partsOf } from '#test/sites';

const PARTS = casePath('tables/parts.csv');
function said(...args) {
  const { status, stdout, stderr } = listport(...args);
  expect(status, stderr).toBe(0);
  return stdout + stderr;
}

test("a list template's release is shown, and can be set", async () => {
  const path = temporary();
  said('convert', PARTS, '-o', path('old.stp'), '--sharepoint', '2007');
  expect(said('inspect', path('old.stp'))).toContain('SharePoint 2007');
  for (const [name, ...flag] of [
    ['a.stp', '--sharepoint', '2010'],
    ['b.stp', '--schema-version', '4'],
  ]) {
    said('convert', path('old.stp'), '-o', path(name), ...flag);
    expect((await partsOf(path(name)))['manifest.xml']).toContain('<ProductVersion>4<');
  }
});

test.each([
  ['a.csv', ['--schema-version', '14.0.0.0'], 'changed nothing'],
  ['a.csv', ['--drop-requirement', 'absent'], 'changed nothing'],
  ['a.cmp', ['--clamp-dates'], 'none was moved'],
  ['a.cmp', ['--latest-versions'], 'no earlier versions'],
])('in %s, %s says that it changed nothing', (name, flag, words) => {
  expect(said('convert', PARTS, '-o', temporary()(name), ...flag)).toContain(words);
});

test('a schema version that no release has is doubted in an export, and refused in a template', () => {
  const path = temporary();
  expect(said('convert', PARTS, '-o', path('a.cmp'), '--schema-version', '16')).toContain('No release has');
  expect(listport('convert', PARTS, '-o', path('a.wsp'), '--schema-version', '99').status).not.toBe(0);
});

test('a requirement that a template does not have cannot be dropped', () => {
  const { status, stderr } = listport('convert', PARTS, '-o', temporary()('a.stp'), '--drop-requirement', 'absent');
  expect([status, stderr]).toEqual([1, expect.stringContaining('no requirement "absent"')]);
});

test("inspect shows an export's release, schema version and requirements", () => {
  expect(JSON.parse(listport('inspect', SAMPLE, '--json').stdout)).toMatchObject({
    release: 'SharePoint 2013',
    schemaVersion: '15.0.0.0',
    requirements: expect.arrayContaining([expect.objectContaining({ id: 'STS#1' })]),
  });
});

test('validate says when a format has no rules', () => {
  expect(said('validate', PARTS)).toMatch(/no rules/);
  expect(said('validate', SAMPLE)).not.toMatch(/no rules/);
});

corpusTest('a required feature is dropped from real templates', () => {
  for (const name of ['Lookups2007Site.stp', 'TeamSite.wsp']) {
    const [source, mended] = [corpus(`caml/${name}`), temporary()(name)];
    const features = (path) =>
      JSON.parse(listport('inspect', path, '--json').stdout).requirements.flatMap(({ id }) => id ?? []);
    const before = features(source);
    said('convert', source, '-o', mended, '--drop-requirement', before.at(-1));
    expect(features(mended)).toEqual(before.slice(0, -1));
  }
});
