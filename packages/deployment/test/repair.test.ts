import { expect, test } from 'vitest';
import { clampDates, keepLists, latestVersions, mapUsers } from '@listport/core';
import { dropRequirement, moveSite, setSchemaVersion } from '@listport/deployment';
import { convertInMemory, errorsOf, findings, folderInput, partsOf } from '#test/sites';
import { edited, fullParts } from './full-package.js';

const parts = await fullParts();

test.each([
  ['the schema version', setSchemaVersion('14.0.0.0'), 'SystemData.xml', 'Version="15.0.0.0"', 'Version="14.0.0.0"'],
  ['a requirement', dropRequirement('Blank Site'), 'Requirements.xml', 'STS#1', 'Language'],
  [
    'the address',
    moveSite('https://other.example/teams/port'),
    'Manifest.xml',
    'sites/harbour',
    '/teams/port/Lists/Projects',
  ],
  [
    'a login',
    mapUsers([{ from: 'example\\planner', login: 'NEW\\planner' }]),
    'UserGroup.xml',
    'EXAMPLE\\planner',
    'NEW\\planner',
  ],
  ['versions', latestVersions(), 'Manifest.xml', '(draft)', 'North quay repair 2017'],
  ['the lists', keepLists(['Departments']), 'Manifest.xml', 'Crane overhaul', 'Head office'],
])('repairing %s leaves a valid package', async (_, transform, part, gone, there) => {
  expect(parts[part]).toContain(gone);
  const { input } = await convertInMemory(folderInput(parts), 'out.cmp', { transforms: [transform] });
  const text = (await partsOf(input))[part];
  expect(text.split('\n').filter((line) => line.includes(gone))).toEqual([]);
  expect(text).toContain(there);
  expect(errorsOf(await findings(input))).toEqual([]);
});

test('clamping mends an impossible date', async () => {
  const broken = folderInput(edited(parts, 'Manifest.xml', /(<ListItem [^>]*TimeCreated=")\d+/, '$160354'));
  expect(errorsOf(await findings(broken))).not.toEqual([]);
  expect(
    errorsOf(await findings((await convertInMemory(broken, 'out.cmp', { transforms: [clampDates()] })).input)),
  ).toEqual([]);
});
