export const LONGEST_NAME = 64;
export const MOST_COLUMNS = 255;

/** Says whether Access allows a name for a table, a column or another object. */
export function isLegalName(name: string): boolean {
  return name.length > 0 && name.length <= LONGEST_NAME && !/^ |[.!`[\]\p{Cc}]/u.test(name);
}

/** Replaces what Access does not allow in a name. It is not yet cut to length. */
export function legalName(title: string, fallback: string): string {
  return (
    title
      .replace(/\[/g, '(')
      .replace(/\]/g, ')')
      .replace(/[.!`"\p{Cc}\p{Cs}]/gu, '_')
      .trim() || fallback
  );
}
