// The words of rich text, for places that hold no markup. It is no sanitiser: what it returns is text.
import { decodeHTML } from 'entities/decode';

// Each alternative also matches to the end, so that text which never closes it is passed once.
const UNSEEN = /<!--[^]*?(?:-->|$)|<(script|style)\b[^]*?(?:<\/\1[^>]*>|$)/gi;
const TAG = /<\/?([a-z][^\s/>]*)(?:"[^"<]*"|'[^'<]*'|[^>])*(?:>|$)/gi;
const ENDS_A_LINE = /^(br|p|div|li|tr|h[1-6]|blockquote|pre|hr|d[dt])$/i;

/** Returns what a browser would show of some HTML, with a line for each paragraph. */
export function plainText(html: string): string {
  const bare = html
    .replace(UNSEEN, '')
    .replace(/\s+/g, ' ')
    .replace(TAG, (_tag, name: string) => {
      if (ENDS_A_LINE.test(name)) return '\n';
      return /^t[dh]$/i.test(name) ? ' ' : '';
    });
  return decodeHTML(bare)
    .replaceAll('\u200b', '')
    .split('\n')
    .map((line) => line.replace(/\s+/g, ' ').trim())
    .filter(Boolean)
    .join('\n');
}
