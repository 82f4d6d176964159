import {
  createContext,
  createList,
  createSite,
  createWeb,
  guidFromName,
  textValue,
  writeSite,
  type Content,
  type Field,
  type Item,
  type Items,
  type Options,
  type Site,
} from '@listport/core/adapter-kit';
import { diskScratch, fileOutput } from '@listport/archive/node';
import { deployment } from '@listport/deployment';
import { seededRandom } from './random.js';

const WORDS = 'quay crane survey pilot berth tide dredge ferry ramp buoy channel cargo lock fender signal anchor'.split(
  ' ',
);

function generated(count: number, make: (id: number) => Item): Items {
  return {
    count,
    async *[Symbol.asyncIterator](): AsyncGenerator<Item> {
      for (let id = 1; id <= count; id++) yield make(id);
    },
  };
}

/** Makes lists shaped like a real export's, at about 1.7 KB of manifest for each item. */
export function listsSite(items: number, lists: number = 1): Site {
  const made = Array.from({ length: lists }, (_, index) => {
    const title = lists === 1 ? 'Records' : `Records ${index + 1}`;
    const id = guidFromName(title);
    const fields: Field[] = [
      { name: 'Title', title: 'Title', type: 'text' },
      { name: 'C_x00f3_digo', title: 'Código', type: 'text' },
      { name: 'Notes', title: 'Notes', type: 'longText' },
      { name: 'Amount', title: 'Amount', type: 'number' },
      { name: 'Parent', title: 'Parent', type: 'lookup', list: id, showField: 'Title' },
    ];
    const item = (own: number): Item => {
      const random = seededRandom(own * lists + index);
      const words = (count: number): string =>
        Array.from({ length: count }, () => WORDS[random(WORDS.length)]).join(' ');
      const date = {
        type: 'date',
        value: `20${10 + random(10)}-0${1 + random(9)}-1${random(10)}T0${random(10)}:30:00`,
        zone: 'utc',
      } as const;
      return {
        id: own,
        created: date,
        modified: date,
        author: 1,
        editor: 1,
        values: {
          Title: textValue(`${words(2)} ${own}`),
          C_x00f3_digo: textValue(`Nº ${random(1e6)}`),
          Notes: textValue(`${words(26)} & more`),
          Amount: { type: 'number', value: random(1e6) / 100 },
          Parent: { type: 'lookup', value: [{ id: 1 + random(Math.min(own, 400)) }] },
        },
      };
    };
    return createList({ id, title, fields, items: generated(items / lists, item) });
  });
  return createSite(createWeb({ lists: made }), {
    users: [{ id: 1, name: 'Sample Planner', login: 'EXAMPLE\\planner' }],
  });
}

/** Makes a library whose files pack to about half their size. */
export function librarySite(files: number, fileSize: number): Site {
  const random = seededRandom(1);
  const pool = Uint8Array.from({ length: fileSize * 16 }, () => 97 + random(16));
  const content = (id: number): Content => ({
    size: fileSize,
    async *open(): AsyncGenerator<Uint8Array> {
      const start = (id * 7919) % (pool.length - fileSize);
      yield pool.subarray(start, start + fileSize);
    },
  });
  const items = generated(files, (id) => ({
    id,
    folder: `Box ${id % 50}`,
    values: {},
    file: { name: `Document ${id}.txt`, content: content(id) },
  }));
  return createSite(createWeb({ lists: [createList({ title: 'Archive', kind: 'library', items })] }));
}

export async function writeExport(site: Site, path: string, options: Options = {}): Promise<void> {
  const scratch = diskScratch();
  await writeSite(
    site,
    { output: fileOutput(path, { force: true }), to: deployment },
    createContext({ scratch, options }),
  );
  scratch.close();
}
