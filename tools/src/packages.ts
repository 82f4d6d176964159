import { readdirSync, readFileSync } from 'node:fs';
import { repositoryPath } from './repository.js';

/** A package that is published. */
export interface Package {
  folder: string;
  name: string;
  version: string;
  exports?: Record<string, string | { types?: string }>;
  dependencies?: Record<string, string>;
}

export const PACKAGES: Package[] = readdirSync(repositoryPath('packages')).map((name) => ({
  ...(JSON.parse(readFileSync(repositoryPath(`packages/${name}/package.json`), 'utf8')) as Package),
  folder: `packages/${name}`,
}));
