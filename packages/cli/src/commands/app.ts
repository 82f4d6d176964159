import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileOutput } from '@listport/archive/node';
import { tell } from '../print/terminal.js';
import type { Action } from '../program.js';

export const appCommand: Action = async (_inputs, { output: path = '', force }) => {
  const output = fileOutput(path, { force });
  try {
    // The build puts the app beside the command's own file.
    await output.writeFile([readFileSync(join(dirname(__filename), 'listport.html'))]);
    await output.commit();
  } finally {
    await output.abort();
  }
  tell(`Wrote ${path}. Open it in a browser. It needs no server and no network.`);
  return 0;
};
