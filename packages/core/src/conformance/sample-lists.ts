import { itemsOf, type Item } from '../model/items.js';
import { createList, type List } from '../model/site.js';
import { textValue as text } from '../model/values.js';
import { contentOf } from '../streams/bytes.js';
import { day, decimal, field, lookup, number, people, stampFields, stamps, utc, yes } from './sample-parts.js';

const DEPARTMENTS = ['Head office', 'Engineering', 'Dredging', 'Pilotage', 'Finance', 'Señalización'];
const WORKS = [
  'North quay repair',
  'Channel survey',
  'Crane overhaul',
  'Lighthouse wiring',
  'Ferry ramp',
  'Tide gauges',
  'Breakwater study',
  'Berth 4 fenders',
];
const STATUSES = ['Planned', 'Active', 'Done'];
const RISKS = ['Weather', 'Supply', 'Permits'];

export function departments(): List {
  const list = createList({ title: 'Departments', description: 'Who reports to whom.' });
  const parent = field('Part of', {
    type: 'lookup',
    list: list.id,
    showField: 'Title',
    onDelete: 'restrict',
    indexed: true,
  });
  const items = DEPARTMENTS.map((title, index): Item => ({
    id: index + 3,
    ...stamps(index),
    values: {
      Title: text(title),
      Code: text(`00${index + 1}`),
      ...(index > 0 && { [parent.name]: lookup(index === 2 ? 4 : 3) }),
    },
  }));
  return {
    ...list,
    fields: [
      field('Title', { type: 'text', required: true }),
      field('Code', { type: 'text', maxLength: 10, unique: true, indexed: true }),
      parent,
      ...stampFields(),
    ],
    views: [
      {
        title: 'All departments',
        isDefault: true,
        query: { fields: ['Title', 'Code', parent.name], orderBy: [{ field: 'Title' }] },
      },
    ],
    items: itemsOf(items),
  };
}

function project(index: number): Item {
  const title = `${WORKS[index % WORKS.length]} ${2017 + Math.floor(index / WORKS.length)}`;
  const values = {
    Title: text(title),
    Status: text(STATUSES[index % 3]!),
    Department: lookup(4 + (index % 5)),
    Budget: decimal(`${12_000 + index * 3750}.5`),
    Progress: number((index % 5) / 4),
    Crew: number(2 + (index % 7)),
    Due: day(`2020-${String(1 + (index % 12)).padStart(2, '0')}-15`),
    Approved: yes(index % 4 !== 0),
    Owner: people(1 + (index % 2)),
  };
  const item: Item = { id: index + 1, ...stamps(index), values };
  if (index > 1) return item;
  return {
    ...item,
    version: '2.0',
    values: {
      ...values,
      Reviewed: utc('2020-04-28T23:00:00'),
      Risks: { type: 'choices', value: RISKS.slice(index) },
      Partners: lookup(5, 7),
      Team: people(1, 2),
      Notes: text('Work at low tide only.\nKeep the fairway clear.'),
      Summary: text('<p>Replace <strong>forty metres</strong> of sheet piling.</p>'),
      Plan: { type: 'link', value: 'https://example.org/plans?id=1&part=2', text: 'Plan, part 2' },
      Topics: { type: 'terms', value: [{ label: 'Safety', guid: '6f1c2a10-3b5d-4e7f-9a11-0c2d4e6f8a10', id: 1 }] },
      Reference: text('internal-17'),
    },
    attachments: [{ name: 'estimate.txt', content: contentOf(`Estimate for ${title}\n`) }],
    versions: [
      { version: '1.0', ...stamps(index), values: { Title: text(`${title} (draft)`), Status: text('Planned') } },
    ],
  };
}

export function projects(departmentsId: string): List {
  const shown = ['Title', 'Status', 'Department', 'Budget', 'Due'];
  return createList({
    title: 'Projects',
    versioning: 'major',
    validation: { formula: '=[Budget]>=0', message: 'A budget is never negative.' },
    fields: [
      field('Title', { type: 'text', required: true }),
      field('Status', { type: 'choice', choices: STATUSES, default: 'Planned' }),
      field('Department', { type: 'lookup', list: departmentsId, showField: 'Title' }),
      field('Budget', { type: 'currency', description: 'Without tax.' }),
      field('Progress', { type: 'number', percent: true, min: 0, max: 1 }),
      field('Crew', { type: 'integer' }),
      field('Due', { type: 'date' }),
      field('Approved', { type: 'boolean' }),
      field('Owner', { type: 'person' }),
      field('Remaining', {
        type: 'calculated',
        result: 'currency',
        formula: '=[Budget]*(1-[Progress])',
        readOnly: true,
      }),
      field('Reviewed', { type: 'dateTime' }),
      field('Risks', { type: 'choices', choices: RISKS }),
      field('Partners', { type: 'lookups', list: departmentsId, showField: 'Title' }),
      field('Team', { type: 'people' }),
      field('Notes', { type: 'longText' }),
      field('Summary', { type: 'richText' }),
      field('Plan', { type: 'link' }),
      field('Topics', { type: 'terms' }),
      field('Reference', { type: 'text', hidden: true }),
      ...stampFields(),
    ],
    views: [
      { title: 'All projects', isDefault: true, query: { fields: shown, rowLimit: 30, paged: true } },
      {
        title: 'Active by budget',
        query: {
          fields: shown,
          where: { op: 'eq', field: 'Status', operand: { kind: 'literal', text: 'Active', declaredType: 'Choice' } },
          orderBy: [{ field: 'Budget', descending: true }],
          aggregations: [{ field: 'Budget', function: 'sum' }],
        },
      },
    ],
    items: itemsOf(Array.from({ length: 24 }, (_, index) => project(index))),
  });
}
