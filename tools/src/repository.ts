import { fileURLToPath } from 'node:url';

/** Returns the absolute form of a path in the repository. */
export function repositoryPath(path: string = ''): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}
