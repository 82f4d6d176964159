// In the order of preference where two fit alike: cells hold commas more often than any of the others.
const SEPARATORS = ['\t', ';', ',', '|'];
const SAMPLE_LINES = 50;

/** No text holds this, so with it as the separator each line is one cell. */
export const NO_SEPARATOR = '\uffff';

/** How well a separator divides the first lines of a file. */
export interface SeparatorGuess {
  separator: string;
  /** The part of the lines that it divides into the usual number of cells. */
  share: number;
  lines: number;
  /** Another separator that fits as well. */
  rival?: string;
}

interface Score extends SeparatorGuess {
  /** The usual number of separators in a line. */
  usual: number;
  isInFirstLine: boolean;
  /** A space follows each, as in prose. */
  isSpaced: boolean;
}

function scoreOf(separator: string, lines: readonly string[]): Score {
  const counts = lines.map((line) => line.split(separator).length - 1);
  const agreeing = (count: number): number => (count === 0 ? 0 : counts.filter((other) => other === count).length);
  const usual = counts.reduce((best, count) => (agreeing(count) > agreeing(best) ? count : best), 0);
  return {
    separator,
    share: agreeing(usual) / Math.max(lines.length, 1),
    lines: lines.length,
    usual,
    isInFirstLine: usual > 0 && counts[0] === usual,
    isSpaced: lines.every((line) =>
      line
        .split(separator)
        .slice(1)
        .every((cell) => cell.startsWith(' ')),
    ),
  };
}

function byFit(a: Score, b: Score): number {
  // A decimal comma is in the rows and not in the header, which is near the top.
  const agreement = ({ share, lines, isInFirstLine }: Score): number => share * lines + Number(isInFirstLine) / 2;
  return agreement(b) - agreement(a) || Number(a.isSpaced) - Number(b.isSpaced) || b.usual - a.usual;
}

/** Under a header with no separator, what looks like one can be a part of the cells: `Smith, John`, or `1,5`. */
function isOneColumn({ separator, share, isSpaced }: Score, [header = '', ...rows]: readonly string[]): boolean {
  if (rows.length === 0 || header.includes(separator)) return false;
  const areNumbers = separator === ',' && rows.every((line) => /^-?\d+(,\d+)?$/.test(line.trim()));
  const holders = rows.filter((line) => line.includes(separator)).length;
  const hasTable = share > 0 && rows.slice(-2).every((line) => line.includes(separator)) && holders > 1;
  return areNumbers || (isSpaced && separator !== '\t') || (holders * 2 < rows.length && !hasTable);
}

/** Finds the separator that divides most lines into one number of cells. */
export function findSeparator(head: string): SeparatorGuess {
  const bare = head.replace(/(?<=^|[,;\t|\r\n] *)"[^"]*(?:""[^"]*)*("|$)/g, 'x');
  const lines = bare
    .split(/\r\n?|\n/)
    .filter((line) => line.trim() !== '')
    .slice(0, SAMPLE_LINES);
  const [best, second] = SEPARATORS.map((separator) => scoreOf(separator, lines)).sort(byFit) as [Score, Score];
  if (best.usual === 0) return { ...best, separator: ',' };
  if (isOneColumn(best, lines)) return { ...best, separator: NO_SEPARATOR, share: 0, rival: best.separator };
  const fitsAsWell = second.share === best.share && second.isInFirstLine === best.isInFirstLine;
  return { ...best, rival: fitsAsWell ? second.separator : undefined };
}
