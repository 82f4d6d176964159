import { contentOf, createContext, memoryOutput, readBytes } from '@listport/core/adapter-kit';
import { openArchive, writeCabinet, zipChunks } from '@listport/archive';
import { repositoryPath } from '../../src/repository.js';
import { textInput } from './sites.js';
import { isZip, membersOfZip } from './zips.js';

/** The path of one of the small inputs that each show one fault. */
export const casePath = (name) => repositoryPath(`tools/test/cases/${name}`);

const membersOf = (files) =>
  (Array.isArray(files) ? files : Object.entries(files)).map(([path, data]) => ({ path, open: contentOf(data).open }));

/** Makes a cabinet from the text or bytes of each path. */
export async function cabinetInput(name, files) {
  const output = memoryOutput(name);
  await writeCabinet(membersOf(files), output, createContext());
  return output.toInput();
}

export const zipInput = async (name, files) => textInput(name, await readBytes(zipChunks(membersOf(files))));

/** Returns the bytes of each member of an archive. */
export async function bytesOfParts(input) {
  if (input.kind === 'file' && isZip(await input.read(0, 2))) return membersOfZip(await input.read(0, input.size));
  const parts = {};
  for (const member of (await openArchive(input, createContext())).members)
    parts[member.path] = await readBytes(member.open());
  return parts;
}

export const row = (values) =>
  `<Row>${Object.entries(values)
    .map(([name, text]) => `<Field Name="${name}">${text}</Field>`)
    .join('')}</Row>`;

/** A `List` element in the shape that a saved template has. */
export const listXml = ({ title = 'L', url = `Lists/${title}`, fields = '', rows = [], library = false }) =>
  `<List Title="${title}" Url="${url}" BaseType="${Number(library)}">` +
  `<MetaData><Fields>${fields}</Fields></MetaData><Data><Rows>${rows.map(row).join('')}</Rows></Data></List>`;

export const schemaInput = (list) => textInput('Schema.xml', listXml(list));
