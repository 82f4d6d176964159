import { DATABASE_CAPABILITIES, EVERY_CAPABILITY, type Adapter } from '../adapter/adapter.js';
import { headOf, memberOf } from '../adapter/input.js';
import { ListportError } from '../diagnostics/error.js';
import { readJsonForm } from './read.js';
import { writeJsonForm } from './write.js';

const FORMAT = { format: 'listport' };

/** The whole model as JSON. It holds everything that any other format does. */
export const json: Adapter = {
  id: 'json',
  title: 'Listport JSON',
  extensions: ['.json'],
  keeps: [...EVERY_CAPABILITY, ...DATABASE_CAPABILITIES],
  carries: 'all',
  detect: async (input) => /^\s*(\/\/.*\s+)?\{\s*("|\/[/*]|')/.test(await headOf(input)),
  async read(input, context) {
    if (input.kind !== 'file') throw new ListportError('format-unknown', 'This is a folder, not a JSON file.');
    return readJsonForm(memberOf(input).open(), FORMAT, context);
  },
  write: (site, output) => output.writeFile(writeJsonForm(site, FORMAT)),
};
