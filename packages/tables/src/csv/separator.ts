const SEPARATORS = [',', ';', '\t', '|'];

/** Finds the separator that divides most lines into one number of cells. `share` is the part of the lines that agree. */
export function findSeparator(head: string): { separator: string; share: number; lines: number } {
  const bare = head.replace(/(?<=^|[,;\t|\r\n] *)"[^"]*(?:""[^"]*)*("|$)/g, 'x');
  const lines = bare
    .split(/\r\n?|\n/)
    .filter((line) => line.trim() !== '')
    .slice(0, 50);
  const scores = SEPARATORS.map((separator) => {
    const counts = lines.map((line) => line.split(separator).length - 1);
    const agreeing = (count: number): number => (count === 0 ? 0 : counts.filter((other) => other === count).length);
    const usual = counts.reduce((best, count) => (agreeing(count) > agreeing(best) ? count : best), 0);
    // A decimal comma is in the rows and not in the header, which is near the top.
    const isInHeader = usual > 0 && counts[0] === usual;
    return {
      separator,
      share: agreeing(usual) / Math.max(lines.length, 1),
      lines: lines.length,
      rank: agreeing(usual) + Number(isInHeader) / 2 + usual / 1000,
    };
  });
  const best = scores.reduce((a, b) => (b.rank > a.rank ? b : a));
  // One column of decimal commas under a header with none.
  const isOneColumn =
    best.separator === ',' &&
    lines.length > 1 &&
    !lines[0]!.includes(',') &&
    lines.slice(1).every((line) => /^-?\d+(,\d+)?$/.test(line.trim()));
  return isOneColumn ? { ...best, separator: ';', share: 0 } : best;
}
