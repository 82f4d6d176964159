import { PACKAGES, type Package } from '../packages.js';

/** Each package of adapters, with one of them and the name of an output that it can write. */
export const ADAPTER_PACKAGES: Readonly<Record<string, { adapter: string; output?: string }>> = {
  deployment: { adapter: 'deployment', output: 'a.cmp' },
  caml: { adapter: 'caml', output: 'a.wsp' },
  accdt: { adapter: 'accdt', output: 'a.accdt' },
  accdb: { adapter: 'accdb' },
  docset: { adapter: 'docset', output: 'a.zip' },
  pnp: { adapter: 'pnp', output: 'a.pnp' },
  tables: { adapter: 'xlsx', output: 'a.xlsx' },
  folder: { adapter: 'folder', output: 'a' },
  html: { adapter: 'html', output: 'a' },
};

export const tarballName = ({ name, version }: Package): string =>
  `${name.replace('@', '').replace('/', '-')}-${version}.tgz`;

/** Returns a package, and those of the workspace that it needs. */
export function withDependencies(name: string): Package[] {
  const own = PACKAGES.find((each) => each.name === name)!;
  const needed = Object.keys(own.dependencies ?? {}).filter((other) => other.startsWith('@listport/'));
  return [...new Set([own, ...needed.flatMap(withDependencies)])];
}

/** Returns the command that installs one package, as the manual gives it. */
export function installCommand(id: string): string {
  return `npm install ${withDependencies(`@listport/${id}`)
    .map((each) => `./dist/${tarballName(each)}`)
    .join(' ')}`;
}
