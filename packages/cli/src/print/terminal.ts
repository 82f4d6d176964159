import { once } from 'node:events';

// Control characters could move the cursor or recolour the screen, and these marks reverse text.
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Makes a package's text safe for a terminal, on one line. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) =>
    /[\t\n\r]/.test(character) ? ' ' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Writes JSON in which no character is a control. */
export function jsonText(value: unknown, indent?: number): string {
  return JSON.stringify(value, undefined, indent).split('\n').map(printable).join('\n');
}

/** Writes results, and waits if their reader is slower than we are. */
export async function output(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

export function printLines(lines: readonly string[]): Promise<void> {
  return output(lines.map((line) => `${printable(line)}\n`).join(''));
}

/** Tells the user something, apart from the results. */
export function tell(...lines: string[]): void {
  process.stderr.write(lines.map((line) => `${printable(line)}\n`).join(''));
}
