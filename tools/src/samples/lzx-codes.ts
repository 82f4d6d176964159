/** Writes bits as LZX does: highest first, in little-endian 16-bit words. */
export class BitWriter {
  bytes: number[] = [];
  #word = 0;
  #used = 0;

  write(value: number, count: number): void {
    for (let bit = count - 1; bit >= 0; bit--) {
      this.#word = (this.#word << 1) | ((value >>> bit) & 1);
      if (++this.#used < 16) continue;
      this.bytes.push(this.#word & 255, this.#word >> 8);
      this.#word = this.#used = 0;
    }
  }

  align(): void {
    if (this.#used > 0) this.write(0, 16 - this.#used);
  }
}

/** A complete Huffman code for some counts of symbols. */
export class Code {
  readonly lengths: number[];
  readonly #codes: number[] = [];

  constructor(counts: readonly number[], longest: number) {
    // A code needs two symbols to be complete.
    const used = counts.filter(Boolean).length;
    let weights = counts.map((count, symbol) => count || Number(used < 2 && symbol < 2));
    for (this.lengths = depths(weights); Math.max(...this.lengths) > longest; this.lengths = depths(weights))
      weights = weights.map((weight) => Math.ceil(weight / 2));
    let code = 0;
    for (let length = 1; length <= longest; length++, code <<= 1) {
      this.lengths.forEach((own, symbol) => own === length && (this.#codes[symbol] = code++));
    }
  }

  put(symbol: number, bits: BitWriter): void {
    bits.write(this.#codes[symbol]!, this.lengths[symbol]!);
  }
}

function depths(weights: readonly number[]): number[] {
  const lengths = weights.map(() => 0);
  const nodes = weights.flatMap((weight, symbol) => (weight > 0 ? [{ weight, symbols: [symbol] }] : []));
  while (nodes.length > 1) {
    const [a, b] = nodes.sort((x, y) => y.weight - x.weight).splice(-2) as [(typeof nodes)[0], (typeof nodes)[0]];
    nodes.push({ weight: a.weight + b.weight, symbols: [...a.symbols, ...b.symbols] });
    for (const symbol of nodes.at(-1)!.symbols) lengths[symbol]!++;
  }
  return lengths;
}

export function countSymbols(symbols: Iterable<number | undefined>, size: number): number[] {
  const counts = new Array<number>(size).fill(0);
  for (const symbol of symbols) if (symbol !== undefined) counts[symbol]!++;
  return counts;
}

/** Writes code lengths as changes to the last ones, using each of the three kinds of run. */
export function writeLengths(lengths: readonly number[], last: readonly number[], bits: BitWriter): void {
  const steps: { symbol: number; extra?: [value: number, count: number]; then?: number }[] = [];
  for (let at = 0; at < lengths.length;) {
    let run = 1;
    while (run < 51 && lengths[at + run] === lengths[at]) run++;
    const change = ((last[at] ?? 0) - lengths[at]! + 17) % 17;
    if (run < 4) run = 1;
    else if (lengths[at] !== 0) run = Math.min(run, 5);
    steps.push(
      run === 1
        ? { symbol: change }
        : lengths[at] !== 0
          ? { symbol: 19, extra: [run - 4, 1], then: change }
          : run < 20
            ? { symbol: 17, extra: [run - 4, 4] }
            : { symbol: 18, extra: [run - 20, 5] },
    );
    at += run;
  }
  const pretree = new Code(
    countSymbols(
      steps.flatMap(({ symbol, then }) => [symbol, then]),
      20,
    ),
    15,
  );
  for (const length of pretree.lengths) bits.write(length, 4);
  for (const { symbol, extra, then } of steps) {
    pretree.put(symbol, bits);
    if (extra) bits.write(...extra);
    if (then !== undefined) pretree.put(then, bits);
  }
}
