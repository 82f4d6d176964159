import { RULES } from './validate/rules.js';

type RulePairs = Readonly<Record<keyof typeof RULES, readonly [requires: string, remedy: string]>>;

const pairs = Object.entries(RULES).map(([name, { requires, remedy }]) => [name, [requires, remedy]]);

/** @deprecated Use `docset.rules`. */
export const DOCSET_RULES = Object.fromEntries(pairs) as RulePairs;
