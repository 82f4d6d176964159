import { formatValue, type Aggregation, type Item, type Value } from '@listport/core/adapter-kit';
import type { Column } from './columns.js';
import { compareKeys, keyKindOf, keysOf, type Key } from './keys.js';

/** The result of one aggregation. It has no value if no item has one. */
export interface Total extends Aggregation {
  value?: Value;
}

/** Works out one aggregation as items pass, in constant memory. */
export class Accumulator {
  #count = 0;
  #sum = 0;
  #mean = 0;
  #squares = 0;
  #extreme: { key: Key; value: Value } | undefined;

  constructor(
    readonly aggregation: Aggregation,
    readonly column: Column,
    readonly timeZone: string,
  ) {}

  add(item: Item): void {
    const value = this.column.read(item);
    const [key] = keysOf(value, keyKindOf(this.column.field), this.timeZone);
    if (!value || key === undefined || formatValue(value) === '') return;
    // Welford's method, which does not lose the variance of large numbers.
    const distance = Number(key) - this.#mean;
    this.#mean += distance / ++this.#count;
    this.#squares += distance * (Number(key) - this.#mean);
    this.#sum += Number(key);
    const sign = this.aggregation.function === 'max' ? 1 : -1;
    if (!this.#extreme || compareKeys(key, this.#extreme.key) * sign > 0) this.#extreme = { key, value };
  }

  total(): Total {
    const { field, function: kind } = this.aggregation;
    if (kind === 'min' || kind === 'max') return { field, function: kind, value: this.#extreme?.value };
    const variance = this.#count > 1 ? this.#squares / (this.#count - 1) : NaN;
    const number = {
      count: this.#count,
      sum: this.#sum,
      avg: this.#sum / this.#count,
      var: variance,
      stdev: Math.sqrt(variance),
    }[kind];
    return {
      field,
      function: kind,
      value: Number.isFinite(number) ? { type: 'number', value: Number(number.toPrecision(15)) } : undefined,
    };
  }
}
