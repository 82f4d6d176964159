import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { findProgram } from '../../src/browser.js';
import { repositoryPath } from '../../src/repository.js';

const root = process.env.LISTPORT_CORPUS;

/** The path of a real package, or of something beside the corpus. */
export const corpus = (path) => join(root ?? '', path);

export const DEPARTMENTS = corpus('deployment/Departments.cmp');
export const POSITIONS = corpus('deployment/PositionTypes.cmp');
export const PHOTOS = corpus('deployment/EmployeePhotos.cmp');
export const INVENTORY = corpus('accdt/Inventory.accdt');
export const TASKS = corpus('accdt/Tasks.accdt');
export const TEMPLATES = ['Contoso.wsp', 'TeamSite.wsp', 'SiteDirectory.stp'].map((name) => corpus(`caml/${name}`));
export const DOCUMENT_SET = corpus('docset/SpecExample.zip');
export const PACKAGES = [DEPARTMENTS, POSITIONS, PHOTOS, INVENTORY, TASKS, ...TEMPLATES, DOCUMENT_SET];

/** A test that needs outside programs. Without them it is skipped, and under CI it fails. */
export const testWith = (...programs) => test.skipIf(!process.env.CI && !programs.every((name) => findProgram(name)));

/** A test that needs the corpus, and the tools that come with it. */
export const corpusTest = test.skipIf(
  !root || (!process.env.CI && !['cabextract', 'xmllint', 'python3'].every((name) => findProgram(name))),
);

export function runProgram(program, args, options = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    ...options,
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** Runs a program that must succeed, and returns what it printed. */
export function succeed(program, args, options = {}) {
  const { status, stdout, stderr } = runProgram(program, args, options);
  expect(status, `${stdout}${stderr}`).toBe(0);
  return stdout;
}

export const checkPackage = (...paths) => succeed('python3', [corpus('../tools/check-package'), ...paths]);
export const samePackage = (a, b) => succeed('python3', [corpus('../tools/same-package'), a, b]);

/** Makes a folder that lasts for one test, and returns a function that gives paths in it. */
export function temporary() {
  const folder = mkdtempSync(join(tmpdir(), 'listport-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return (...path) => join(folder, ...path);
}

export const SAMPLE = repositoryPath('examples/harbour.cmp');
export const SAMPLE_DATABASE = repositoryPath('examples/harbour.accdb');
export const COMMAND = repositoryPath('packages/cli/bin/listport.js');

/** Runs the built command. */
export const listport = (...args) => runProgram(process.execPath, [COMMAND, ...args]);

/** Converts a file with LibreOffice, into the folder `office` of a temporary place. */
export const convertWithOffice = (path, format, file) =>
  succeed('soffice', [
    `-env:UserInstallation=${pathToFileURL(path('profile'))}`,
    '--headless',
    '--convert-to',
    format,
    '--outdir',
    path('office'),
    file,
  ]);
