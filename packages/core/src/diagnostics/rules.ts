import type { Context } from '../adapter/context.js';
import type { Place } from './diagnostic.js';

/** A rule of a format: what it requires, and what to do about a package that breaks it. */
export interface Rule {
  requires: string;
  remedy: string;
  /** Real packages, which their own program opens, can break it. */
  warning?: true;
}

/** The rules of a format by their names. A finding's code is the format's ID, a slash and the rule's name. */
export type Rules<Name extends string = string> = Readonly<Record<Name, Rule>>;

/** Reports that a rule is broken. */
export type RuleReporter<Name extends string> = (name: Name, message: string, place: Place) => void;

/** Returns the function that reports a format's rules. */
export function ruleReporter<Name extends string>(
  format: string,
  rules: Rules<Name>,
  context: Context,
): RuleReporter<Name> {
  return (name, message, place) => {
    const { remedy, warning } = rules[name];
    context.report(`${format}/${name}`, message, { place, remedy, kind: warning ? 'warning' : 'error' });
  };
}
