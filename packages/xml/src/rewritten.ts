// Most elements of a large document stand there as the writer would write them, but for their indentation.
// Indenting that text anew is several times quicker than writing the element.
import { PLAIN_RUN } from './escape.js';

/** The characters that the writer leaves as they are, and the references that it makes. */
const VALUE = `${PLAIN_RUN}(?:&(?:amp|lt|gt|quot|#x[9AD]);${PLAIN_RUN})*`;
/** A tag with no namespace, and the white space before it. A start tag must have a child. */
const TAG = new RegExp(String.raw`[ \t\r\n]*<(?:/\w+>|\w+(?: (?!xmlns)\w+="${VALUE}")*(?: />|>(?![ \t\r\n]*</)))`, 'y');
const LINE_STARTS = Array.from({ length: 16 }, (_, depth) => `\n${'  '.repeat(depth)}`);

/**
 * Takes the text of a child of the root, which must have been read without an error. Returns what the writer makes of
 * it there with an indent of two spaces, or `undefined` if that takes more than indenting.
 */
export function rewritten(text: string): string | undefined {
  let result = '';
  let depth = 1;
  for (let at = 0; at < text.length; at = TAG.lastIndex) {
    TAG.lastIndex = at;
    if (!TAG.test(text) || depth >= LINE_STARTS.length) return undefined;
    const [start, end] = [text.indexOf('<', at), TAG.lastIndex];
    const isEnd = text[start + 1] === '/';
    if (isEnd) depth--;
    result += (at === 0 ? '  ' : LINE_STARTS[depth]!) + text.slice(start, end);
    if (!isEnd && text[end - 2] !== '/') depth++;
  }
  return result;
}
