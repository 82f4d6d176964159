import { decodeBytes, type Place } from '@listport/core/adapter-kit';

/** Where and why a strict parser refuses a document. */
export interface StrictFault extends Pick<Place, 'line' | 'column'> {
  message: string;
}

/** SharePoint's own templates use prefixes that they never declare, which breaks no rule of XML 1.0 itself. */
function prefixesIn(text: string): Record<string, string> {
  const prefixes = new Set(text.match(/(?<=[<\s])[\w.-]{1,100}(?=:)/g));
  return Object.fromEntries([...prefixes].filter((name) => !/^xml/i.test(name)).map((name) => [name, `urn:${name}`]));
}

/** xmldom lets these pass. SharePoint writes them only as references, which are forgiven. */
function findControlCharacter(text: string): StrictFault | undefined {
  const at = text.search(/[\0-\x08\x0b\x0c\x0e-\x1f]/);
  return at < 0 ? undefined : { message: 'it holds a control character', line: text.slice(0, at).split('\n').length };
}

/** Asks xmldom whether a document is well formed, as our own tokenizer is lenient. It holds the whole tree in memory. */
export async function findStrictFault(bytes: Uint8Array): Promise<StrictFault | undefined> {
  const { DOMParser, ParseError } = await import('@xmldom/xmldom');
  const text = decodeBytes(bytes);
  let fault = findControlCharacter(text);
  const onError = (
    _level: string,
    message: string,
    { locator }: { locator?: { lineNumber?: number; columnNumber?: number } },
  ): void => {
    // It also warns of U+FFFD, which is a character like any other.
    if (message.startsWith('Unicode replacement character')) return;
    fault ??= { message, line: locator?.lineNumber, column: locator?.columnNumber };
  };
  try {
    new DOMParser({ onError, xmlns: prefixesIn(text) }).parseFromString(text, 'text/xml');
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    fault ??= { message: error.message };
  }
  return fault;
}
