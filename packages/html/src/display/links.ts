/** Something in a site that a link can lead to. Lists are named by their IDs. */
export type Target =
  | { to: 'home' }
  | { to: 'list'; list: string; folder?: string; view?: string }
  | { to: 'item'; list: string; id: number }
  /** `index` is its place in `filesOf`. */
  | { to: 'file'; list: string; id: number; index: number }
  /** A file with no item. `index` is its place in the site's `looseFiles`. */
  | { to: 'looseFile'; index: number }
  | { to: 'person'; id: number };

/** Says where the links of one page lead. */
export interface Links {
  /** Gives nothing for a target that has no address. */
  href(target: Target): string | undefined;
  /** Gives the attribute by which an `img` shows a file: `src`, or one that the page's own code acts on. */
  picture(target: Target): [attribute: 'src' | 'data-picture', value: string] | undefined;
}

/** The addresses outside the site that may be links. Any other could run script, or start a program. */
export const SAFE_ADDRESS: RegExp = /^(https?:\/\/|mailto:|tel:)/i;
