import { asInteger } from '../convert.js';
import { refuse, type Typed } from '../typed.js';

/** One of Access's functions. */
export interface SqlFunction {
  /** The least and the most arguments. */
  takes: readonly [number, number];
  translate(...args: Typed[]): Typed;
}

/** Functions by their names in lower case. */
export type Functions = Record<string, SqlFunction>;

export const taking = (least: number, most: number, translate: SqlFunction['translate']): SqlFunction => ({
  takes: [least, most],
  translate,
});

/** Returns an argument that chooses what a function does, and so must be the same in every row. */
export function fixedText({ constant }: Typed, what: string): string {
  return constant === undefined ? refuse(`${what} is not a constant.`) : String(constant);
}

/** Returns such an argument that is a number, or `usual` if it is left out. */
export function fixedNumber(value: Typed | undefined, what: string, usual: number): number {
  return !value || value.type === 'null' ? usual : Number(fixedText(asInteger(value), what));
}
