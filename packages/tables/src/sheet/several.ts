// Several values share a cell as `red; dark`. Where that could be misread, the cell is a JSON array, as in
// SharePoint's own CSV: `["red; dark"]`.
import { formatValue, valueTexts, type Value } from '@listport/core/adapter-kit';

/** Returns the values of a cell that is a JSON array of texts. */
export function parseArray(text: string): string[] | undefined {
  if (!text.startsWith('["')) return undefined;
  try {
    const parsed = JSON.parse(text) as unknown[];
    const areTexts = parsed.every((part): part is string => typeof part === 'string');
    return areTexts && JSON.stringify(parsed) === text ? parsed : undefined;
  } catch {
    return undefined;
  }
}

/** Says whether values can only share a cell as an array. */
export function needsArray(parts: readonly string[]): boolean {
  return parts.some((part) => part.includes(';')) || parseArray(parts.join('; ')) !== undefined;
}

/** Writes the value of a field that can hold several, so that they can be told apart again. */
export function formatCell(value: Value | undefined): string {
  const parts = value && Array.isArray(value.value) ? valueTexts(value) : [];
  return needsArray(parts) ? JSON.stringify(parts) : formatValue(value);
}

export const splitSeveral = (text: string): string[] => parseArray(text) ?? text.split('; ');
