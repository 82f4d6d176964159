import type { Value } from '@listport/core';

type Link = Extract<Value, { type: 'link' }>;

/** Parses `text#address#subaddress#tip`. Text with no `#` is an address. */
export function parseHyperlink(stored: string): { link: Link; tip?: string } {
  const [text = '', address, fragment, ...tip] = stored.split('#');
  if (address === undefined) return { link: { type: 'link', value: text } };
  return {
    link: { type: 'link', value: fragment ? `${address}#${fragment}` : address, text: text || undefined },
    tip: tip.join('#') || undefined,
  };
}

/** A hyperlink has no escape for `#`, so one in its text becomes a wide one, and a second in its address is encoded. */
export function formatHyperlink({ value, text = '' }: Link): string {
  const [address, ...fragment] = value.split('#');
  return `${text.replaceAll('#', '＃')}#${address}#${fragment.join('%23')}`;
}

export function isExactHyperlink({ value, text = '' }: Link): boolean {
  return !text.includes('#') && !/#.*#|#$/s.test(value);
}
