/** The settings of a field, apart from its name, title and type. */
export const FIELD_SETTINGS: readonly string[] = [
  'description',
  'group',
  'required',
  'hidden',
  'readOnly',
  'unique',
  'indexed',
  'builtIn',
  'default',
  'defaultFormula',
  'validation',
  'maxLength',
  'decimals',
  'min',
  'max',
  'percent',
  'choices',
  'fillIn',
  'labels',
  'showField',
  'onDelete',
  'through',
  'appendOnly',
  'labelField',
  'formula',
  'result',
  'typeName',
  'sameAs',
];

/** The settings of a list, apart from its title. */
export const LIST_SETTINGS: readonly string[] = [
  'url',
  'kind',
  'description',
  'template',
  'hidden',
  'versioning',
  'validation',
  'key',
];

/** Writes plain data so that equal data gives equal text. What is carried, false or empty is left out. */
export function canonicalText(value: unknown): string {
  if (typeof value === 'string') return value;
  const text = JSON.stringify(value, (key, held: unknown) => {
    if (
      key === 'native' ||
      key === 'extras' ||
      held === false ||
      held === '' ||
      (Array.isArray(held) && held.length === 0)
    )
      return undefined;
    if (typeof held !== 'object' || held === null || Array.isArray(held)) return held;
    return Object.fromEntries(Object.entries(held).sort(([a], [b]) => (a < b ? -1 : 1)));
  }) as string | undefined;
  return text ?? '';
}
