// The named things that a web holds beside its lists. Losses, diff and merge follow from this table.
import type { Aspect, DiagnosticCode } from '../diagnostics/codes.js';
import type { Carried } from './carried.js';
import type { Web } from './site.js';

type Key = 'fields' | 'contentTypes' | 'queries';
type Entry<K extends Key> = NonNullable<Web[K]>[number];

/** One kind of thing that a web holds. */
export interface WebNoun<K extends Key = Key> {
  key: K;
  noun: string;
  aspect: Extract<Aspect, 'siteColumns' | 'contentTypes' | 'queries'>;
  /** The code of its loss. */
  code: DiagnosticCode;
  /** A loss names each one, and does not only count them. */
  isListed?: boolean;
  /** Two with the same identity are one in a merge. */
  identity(entry: Entry<K>): string;
  /** Its name in a diff, and what is compared. */
  compared(entry: Entry<K>): readonly [name: string, facts: unknown];
}

const define = <K extends Key>(noun: WebNoun<K>): WebNoun => noun;

export const WEB_NOUNS: readonly WebNoun[] = [
  define({
    key: 'fields',
    noun: 'site column',
    aspect: 'siteColumns',
    code: 'site-columns-dropped',
    identity: ({ id, name }) => id ?? name,
    compared: ({ name, title, type }) => [name, { title, type }],
  }),
  define({
    key: 'contentTypes',
    noun: 'site content type',
    aspect: 'contentTypes',
    code: 'content-types-dropped',
    identity: ({ id }) => id,
    compared: ({ id, name }) => [id, name],
  }),
  define({
    key: 'queries',
    noun: 'query',
    aspect: 'queries',
    code: 'queries-dropped',
    isListed: true,
    identity: ({ name }) => name,
    compared: ({ name, sql }) => [name, sql],
  }),
];

/** Returns what some webs hold of one kind. */
export function entriesOf(webs: readonly Web[], { key }: WebNoun): (Entry<Key> & Carried)[] {
  return webs.flatMap((web): Entry<Key>[] => web[key] ?? []);
}
