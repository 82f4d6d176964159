// SharePoint's "Export to CSV with schema" starts with ListSchema={"schemaXmlList":["<Field …/>", …]}.
// The header is on the next line, or follows on the same one.
import { ListportError } from '@listport/core/adapter-kit';

export const LIST_SCHEMA = 'ListSchema=';

/** Returns where the JSON object at the start of a file ends, or -1 if the text stops before that. */
export function endOfSchema(text: string): number {
  let [depth, isInText] = [0, false];
  for (let at = LIST_SCHEMA.length; at < text.length; at++) {
    const character = text[at];
    if (isInText && character === '\\') at++;
    else if (character === '"') isInText = !isInText;
    else if (!isInText && character === '{') depth++;
    else if (!isInText && character === '}' && --depth === 0) return at + 1;
  }
  return -1;
}

/** Returns the XML of each field that the start of a file defines, and the rest of the text with the same line numbers. */
export function splitSchema(text: string): { fields: string[]; rest: string } {
  const end = endOfSchema(text);
  const invalid = (cause: string): ListportError =>
    new ListportError('content-invalid', `The ListSchema ${cause}.`, {
      place: { line: 1 },
      remedy: 'Export the list again, or remove the schema to have the types guessed.',
    });
  if (end < 0) throw invalid('never ends');
  let fields: unknown;
  try {
    fields = (JSON.parse(text.slice(LIST_SCHEMA.length, end)) as { schemaXmlList?: unknown }).schemaXmlList;
  } catch (cause) {
    throw invalid(`is not JSON: ${(cause as Error).message}`);
  }
  if (!Array.isArray(fields) || !fields.every((each) => typeof each === 'string'))
    throw invalid('has no schemaXmlList of texts');
  return { fields, rest: text.slice(0, end).replace(/[^\n]/g, '') + text.slice(end).replace(/^[,;\t]+(?=[\r\n])/, '') };
}

/** Says whether a row is a schema that a spreadsheet has cut into cells, and saved again with quotes of its own. */
export const isCutSchema = ([first = '']: readonly string[]): boolean => first.startsWith(`${LIST_SCHEMA}{`);
