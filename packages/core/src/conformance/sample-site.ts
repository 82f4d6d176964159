import { itemsOf } from '../model/items.js';
import { createList, createSite, createWeb, type Site } from '../model/site.js';
import { textValue } from '../model/values.js';
import { documents } from './sample-library.js';
import { departments, projects } from './sample-lists.js';
import { field } from './sample-parts.js';

/** Makes a small site that uses each feature of the model. Everything in it is invented. */
export function sampleSite(): Site {
  const units = departments();
  const works = projects(units.id);
  const notices = createList({
    title: 'Notices',
    fields: [field('Title', { type: 'text' })],
    items: itemsOf([{ id: 1, values: { Title: textValue('Fog signal under test') } }]),
  });
  const web = createWeb({
    url: '/sites/harbour',
    title: 'Harbour works',
    description: 'A sample site.',
    language: 1033,
    lists: [units, works, documents(works.id)],
    fields: [field('Cost centre', { type: 'text', group: 'Harbour columns' })],
    contentTypes: [
      { id: '0x01003C5A7E9B1D2F4A6C8E0B2D4F6A8C0E11', name: 'Work order', fields: [{ name: 'Cost_x0020_centre' }] },
    ],
    webs: [createWeb({ url: '/sites/harbour/pilots', title: 'Pilots', language: 1033, lists: [notices] })],
  });
  return createSite(web, {
    url: 'https://sharepoint.example/sites/harbour',
    users: [
      { id: 1, name: 'Sample Planner', login: 'EXAMPLE\\planner', email: 'planner@example.org', isAdmin: true },
      { id: 2, name: 'Sample Surveyor', login: 'EXAMPLE\\surveyor' },
    ],
    groups: [{ id: 3, name: 'Harbour members', owner: 1, members: [1, 2] }],
    roles: [
      { id: 1_073_741_829, name: 'Full Control', web: web.id, permissions: '9223372036854775807' },
      { id: 1_073_741_826, name: 'Read', web: web.id, permissions: '756052856929' },
    ],
    grants: [
      {
        object: web.id,
        objectType: 'web',
        url: web.url,
        web: web.id,
        assignments: [
          { principal: 1, role: 1_073_741_829 },
          { principal: 3, role: 1_073_741_826 },
        ],
      },
    ],
    changes: [
      {
        action: 'deleted',
        object: 'item',
        id: '0b0c7d52-4c1e-4c53-8d0a-5f6e7a8b9c0d',
        url: '/sites/harbour/Lists/Projects/99_.000',
      },
    ],
  });
}
