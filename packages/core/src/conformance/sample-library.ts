import { itemsOf, splitPath, type Item } from '../model/items.js';
import { createList, foldersAt, type List } from '../model/site.js';
import { textValue as text } from '../model/values.js';
import { fromBase64 } from '../streams/base64.js';
import { contentOf } from '../streams/bytes.js';
import { field, lookup, stampFields, stamps } from './sample-parts.js';

const DOCUMENT_SET = '0x0120D52000A1B2C3D4E5F60718293A4B5C6D7E8F90';
// A quay wall and water, 64 by 40 pixels.
const PICTURE =
  'iVBORw0KGgoAAAANSUhEUgAAAEAAAAAoCAIAAADBrGu+AAAATUlEQVR42u3PsQ0AEBAAQJuYSqXQmc9QBlCrLCH5iEtugUtz7aclAQEBAQEBAQEBgbhAqf0KAQEBAQEBAYGfA7mNEAICAgICAgICPwcO0y647S5yOLwAAAAASUVORK5CYII=';

function folder(id: number, path: string, contentType: string): Item {
  const { folder: parent, name } = splitPath(path);
  return { id, ...stamps(id), folder: parent || undefined, name, isFolder: true, contentType, values: {} };
}

function document(id: number, path: string, title: string, data: string | Uint8Array): Item {
  const { folder: parent, name } = splitPath(path);
  const values = { Title: text(title), Project: lookup(1) };
  return {
    id,
    ...stamps(id),
    folder: parent,
    contentType: '0x0101',
    values,
    file: { name, content: contentOf(data), ...stamps(id) },
  };
}

export function documents(projectsId: string): List {
  const brief = document(
    4,
    'Quay tender/Brief.txt',
    'Tender brief',
    'Repair the north quay before the winter season.\n',
  );
  const items = [
    folder(1, 'Quay tender', DOCUMENT_SET),
    folder(2, 'Quay tender/Drawings', '0x0120'),
    folder(3, 'Quay tender/Offers', '0x0120'),
    {
      ...brief,
      version: '2.0',
      versions: [{ version: '1.0', ...stamps(1), values: { Title: text('First brief') } }],
      file: brief.file && {
        ...brief.file,
        version: '2.0',
        versions: [{ version: '1.0', ...stamps(1), content: contentOf('Repair the quay.\n') }],
      },
    },
    document(5, 'Quay tender/Drawings/Sección 1.png', 'Cross-section', fromBase64(PICTURE) ?? ''),
    document(6, 'Quay tender/Empty.txt', 'Placeholder', ''),
  ];
  return createList({
    title: 'Documents',
    kind: 'library',
    versioning: 'major',
    fields: [
      field('Title', { type: 'text' }),
      field('Project', { type: 'lookup', list: projectsId, showField: 'Title' }),
      ...stampFields(),
    ],
    contentTypes: [
      { id: '0x0101', name: 'Document', fields: [{ name: 'Title' }] },
      { id: DOCUMENT_SET, name: 'Tender', fields: [] },
    ],
    folders: foldersAt(['Quay tender/Drawings', 'Quay tender/Offers']),
    files: [{ folder: 'Forms', name: 'template.txt', content: contentOf('Title:\n') }],
    items: itemsOf(items),
  });
}
