import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { defineAdapter, ListportError, type Adapter } from '@listport/core/adapter-kit';

function entryOf(exported: unknown): string | undefined {
  if (typeof exported !== 'object' || exported === null) return typeof exported === 'string' ? exported : undefined;
  return ['.', 'node', 'import', 'default'].map((key) => entryOf(Reflect.get(exported, key))).find(Boolean);
}

/** Finds a file, or a package as it would be found from the working folder and then from Listport's own. */
function locate(name: string): string {
  const searched = [join(process.cwd(), 'index.js'), import.meta.url].flatMap(
    (from) => createRequire(from).resolve.paths(name) ?? [],
  );
  const path = [resolve(name), ...searched.map((folder) => join(folder, name))].find((candidate) =>
    existsSync(candidate),
  );
  if (path === undefined) throw new Error('It is neither a file nor an installed package');
  if (!statSync(path).isDirectory()) return path;
  const { exports, main } = JSON.parse(readFileSync(join(path, 'package.json'), 'utf8')) as {
    exports?: unknown;
    main?: string;
  };
  return join(path, entryOf(exports) ?? main ?? 'index.js');
}

/** The bundle has no import() of its own. bin/compiled.js hands it this. */
declare function importModule(url: string): Promise<object>;

function isAdapter(value: unknown): value is Adapter {
  const { id, extensions, read, write } = (value ?? {}) as Partial<Adapter>;
  return typeof id === 'string' && Array.isArray(extensions) && (read ?? write) !== undefined;
}

/** Loads every adapter that some packages or files export. */
export async function loadPlugins(names: readonly string[]): Promise<Adapter[]> {
  const adapters = new Set<Adapter>();
  for (const name of names) {
    try {
      const found = Object.values(await importModule(pathToFileURL(locate(name)).href))
        .flat()
        .filter(isAdapter);
      if (found.length === 0) throw new Error('It exports no adapter');
      for (const adapter of found) adapters.add(defineAdapter(adapter));
    } catch (cause) {
      const message = `The plugin cannot be loaded. ${cause instanceof Error ? cause.message : String(cause)}.`;
      throw new ListportError('usage', message, {
        place: { file: name },
        cause,
        remedy: 'An adapter has an id, extensions, and read or write.',
      });
    }
  }
  return [...adapters];
}
