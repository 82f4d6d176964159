import { JSONParser } from '@streamparser/json';
import type { Context } from '../adapter/context.js';
import { checkLimit } from '../adapter/limits.js';
import { ListportError } from '../diagnostics/error.js';
import type { Chunks } from '../streams/bytes.js';
import { decodeText } from '../text/decode.js';

/** Given each element of an array. Returning true takes it out of the document, so that memory stays small. */
export type TakeElement = (value: unknown, array: unknown[], path: readonly (string | number | undefined)[]) => boolean;

/** The library decodes each piece of a string as if it began a file, and so drops U+FEFF. It has no option for that. */
function createParser(): JSONParser {
  const parser = new JSONParser({ stringBufferSize: 0 });
  const { tokenizer } = parser as unknown as { tokenizer: { bufferedString: { decoder: TextDecoder } } };
  tokenizer.bufferedString.decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  return parser;
}

/** Parses JSON from a stream in any Unicode encoding. */
export async function parseJson(chunks: Chunks, take: TakeElement, context: Context): Promise<unknown> {
  const parser = createParser();
  let root: unknown;
  let line = 1;
  let [depth, sinceToken] = [0, 0];
  parser.onToken = ({ value, token }): void => {
    sinceToken = 0;
    // The first four tokens are the braces and brackets.
    if ((token as number) > 3) return;
    depth += value === '{' || value === '[' ? 1 : -1;
    checkLimit(context.limits, 'nesting', depth, 'The depth of the JSON', { line });
  };
  parser.onValue = ({ value, parent, stack }): void => {
    if (stack.length === 0) root = value;
    else if (
      Array.isArray(parent) &&
      take(
        value,
        parent,
        stack.slice(1).map(({ key }) => key),
      )
    )
      parent.pop();
  };
  const onAssumed = (encoding: string): void =>
    context.report('encoding-assumed', `The JSON is not Unicode and was read as ${encoding}.`);
  for await (const text of decodeText(chunks, { onAssumed })) {
    for (const piece of text.split(/(?<=\n)/)) {
      checkLimit(context.limits, 'valueLength', (sinceToken += piece.length) - (1 << 16), 'The length of a value', {
        line,
      });
      try {
        parser.write(piece);
      } catch (cause) {
        if (cause instanceof ListportError || !(cause instanceof Error)) throw cause;
        const found = /Unexpected ("[^]*?"|\w+)/.exec(cause.message)?.[1] ?? 'text';
        throw new ListportError('content-invalid', `This is not valid JSON: unexpected ${found.slice(0, 40)}.`, {
          place: { line },
          cause,
          remedy: 'JSON allows no comments, single quotes or trailing commas.',
        });
      }
      if (piece.endsWith('\n')) line++;
    }
  }
  if (root === undefined)
    throw new ListportError('content-invalid', 'The JSON ends too soon.', {
      place: { line },
      remedy: 'Copy the file again.',
    });
  return root;
}
