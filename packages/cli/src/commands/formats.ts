import { tableLines } from '../print/table.js';
import { jsonText, output, printLines } from '../print/terminal.js';
import type { Action } from '../program.js';

export const formatsCommand: Action = async (_inputs, flags, adapters) => {
  const formats = adapters
    .map((adapter) => {
      const { id, title, extensions, writesFolder = false } = adapter;
      return {
        id,
        title,
        extensions,
        writesFolder,
        reads: 'read' in adapter,
        writes: 'write' in adapter,
        validates: 'validate' in adapter,
      };
    })
    .sort((a, b) => (a.id < b.id ? -1 : 1));
  const rows = formats.map(({ id, title, extensions, writesFolder, reads, writes, validates }) => [
    id,
    [reads && 'read', writes && 'write', validates && 'validate'].filter(Boolean).join(', '),
    [...extensions, ...(writesFolder ? ['folder'] : [])].join(' '),
    title,
  ]);
  await (flags.json
    ? output(`${jsonText(formats, 2)}\n`)
    : printLines(await tableLines([['ID', 'Does', 'Output', 'Format'], ...rows])));
  return 0;
};
