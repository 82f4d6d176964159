/** Hands out names that differ in more than letter case. */
export class UniqueNames {
  readonly #taken: Set<string>;
  readonly #attempts = new Map<string, number>();

  constructor(reserved: Iterable<string> = []) {
    this.#taken = new Set([...reserved].map(keyOf));
  }

  has(name: string): boolean {
    return this.#taken.has(keyOf(name));
  }

  /** Returns the name, or the first free one that `numbered` makes from 2 upward. */
  claim(name: string, numbered: (attempt: number) => string = (attempt): string => `${name} (${attempt})`): string {
    let candidate = name;
    if (this.has(name)) {
      let attempt = this.#attempts.get(name) ?? 1;
      while (this.has(candidate)) candidate = numbered(++attempt);
      this.#attempts.set(name, attempt);
    }
    this.#taken.add(keyOf(candidate));
    return candidate;
  }

  /** Claims a name that is cut to a length, with its number if it needs one. */
  claimWithin(name: string, length: number): string {
    const fit = (suffix: string): string => truncate(name, length - suffix.length).trimEnd() + suffix;
    return this.claim(fit(''), (attempt) => fit(` (${attempt})`));
  }

  /** Claims a file name, numbering it before its extension. */
  claimFile(name: string): string {
    const extension = extensionOf(name);
    return this.claim(name, (attempt) => `${name.slice(0, name.length - extension.length)} (${attempt})${extension}`);
  }
}

/** A null character does not tell names apart, because a name in SQL loses it. */
function keyOf(name: string): string {
  return name.replaceAll('\0', '').normalize('NFC').toLowerCase();
}

/** Cuts text to a length without splitting a surrogate pair. */
export function truncate(text: string, length: number): string {
  return text.length <= length ? text : text.slice(0, length).replace(/[\ud800-\udbff]$/, '');
}

/** Returns a file name's extension with its dot, or an empty string. */
export function extensionOf(name: string): string {
  return /(?<=[^/\\])\.[^./\\]{1,16}$/.exec(name)?.[0] ?? '';
}

/** Writes a count with its noun: "1 item", "1,200 items". */
export function counted(count: number, noun: string): string {
  const plural = /[^aeiou]y$/.test(noun) ? `${noun.slice(0, -1)}ies` : `${noun}${/(s|x|ch)$/.test(noun) ? 'es' : 's'}`;
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${count === 1 ? noun : plural}`;
}

/** Lists the first few of some names. */
export function listed(names: Iterable<string>, most: number = 4): string {
  const all = [...new Set(names)];
  return all.slice(0, most).join(', ') + (all.length > most ? ` and ${all.length - most} more` : '');
}
