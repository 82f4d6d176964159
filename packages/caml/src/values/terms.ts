import {
  entryOf,
  setEntry,
  textValue,
  type Field,
  type Term,
  type Value,
  type Values,
} from '@listport/core/adapter-kit';
import { formatTerm, parseTermLabels } from './references.js';

function labelled(fields: readonly Field[]): { name: string; labelField: string }[] {
  return fields.flatMap((field) =>
    (field.type === 'term' || field.type === 'terms') && field.labelField
      ? [{ name: field.name, labelField: field.labelField }]
      : [],
  );
}

function labelsIn(values: Values, labelField: string): Term[] {
  const note = entryOf(values, labelField);
  return note?.type === 'text' ? parseTermLabels(note.value) : [];
}

/** Returns a function that gives the terms of an item's values their labels, from the hidden fields that hold them. */
export function joinTermLabels(fields: readonly Field[]): (values: Values) => void {
  const pairs = labelled(fields);
  return (values) => {
    for (const { name, labelField } of pairs) {
      const value = entryOf(values, name);
      const [terms, labels] = [value?.type === 'terms' ? value.value : [], labelsIn(values, labelField)];
      const joined = Array.from(
        { length: Math.max(terms.length, labels.length) },
        (_, index) => ({ ...terms[index], ...labels[index] }) as Term,
      );
      if (labels.length > 0) setEntry<Value>(values, name, { type: 'terms', value: joined });
    }
  };
}

/** Returns a function that brings the hidden fields up to date with terms that were changed in the model. */
export function storeTermLabels(fields: readonly Field[]): (values: Values) => Values {
  const pairs = labelled(fields);
  return (values) => {
    for (const { name, labelField } of pairs) {
      const value = entryOf(values, name);
      const terms = value?.type === 'terms' ? value.value.filter(({ label, id }) => label !== String(id)) : [];
      const note = terms.map(formatTerm).join(';');
      if (note !== labelsIn(values, labelField).map(formatTerm).join(';'))
        values = { ...values, [labelField]: textValue(note) };
    }
    return values;
  };
}
