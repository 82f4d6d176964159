import { counted, diffSites, formatPlace, readSite, truncate, type Difference } from '@listport/core/adapter-kit';
import { clearProgress } from '../print/progress.js';
import { findingLines } from '../print/summary.js';
import { jsonText, output, printLines, tell } from '../print/terminal.js';
import type { Action } from '../program.js';
import { openInputs, readersOf, withSite } from '../session.js';

const SIGNS = { added: '+', removed: '-', changed: '~' } as const;

function differenceLine({ aspect, change, list, item, field, subject, a, b }: Difference): string {
  const shown = (text: string | undefined): string =>
    text === undefined ? 'nothing' : `"${truncate(text, 120)}${text.length > 120 ? '…' : ''}"`;
  const what = [formatPlace({ list, item, field }), aspect.replace(/[A-Z]/g, ' $&').toLowerCase(), subject]
    .filter(Boolean)
    .join(', ');
  return `${SIGNS[change]} ${what}${(a ?? b) === undefined ? '' : `: ${shown(a)} → ${shown(b)}`}`;
}

export const diffCommand: Action = ([first = '', second = ''], flags, adapters) =>
  withSite([first], flags, adapters, async (a, context) => {
    const { site: b } = await readSite(await openInputs([second]), readersOf(flags, adapters), context);
    clearProgress();
    let count = 0;
    if (flags.json) await output('{"differences":[');
    for await (const difference of diffSites(a, b, context, { all: flags.all })) {
      process.exitCode = 1;
      await (flags.json
        ? output(`${count > 0 ? ',' : ''}\n${jsonText(difference)}`)
        : printLines([differenceLine(difference)]));
      count++;
    }
    if (flags.json) await output('\n]}\n');
    tell(...findingLines(context.diagnostics()), count > 0 ? `${counted(count, 'difference')}.` : 'No differences.');
    return Number(count > 0);
  });
