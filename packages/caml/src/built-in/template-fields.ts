// What SharePoint's kinds of list have beside the fields of every list.
import { fact, since, type FieldFacts } from './facts.js';

/** A kind of list: its content type, and the fields that this adds. */
export interface TemplateFacts {
  contentType: { id: string; name: string };
  fields: readonly FieldFacts[];
}

const DAY = { Format: 'DateOnly' };
const body = (title: string): FieldFacts =>
  fact('7662cd2c-f069-4dba-9e35-082cf976e170', 'Body', 'Note', title, 'RichText');
const notes = (name: string, title: string): FieldFacts =>
  fact('9da97a8a-1da5-4a77-98d3-4bc10456e700', name, 'Note', title);

// oxfmt-ignore
const TASKS: TemplateFacts = {
  contentType: { id: '0x0108', name: 'Task' },
  fields: [
    { ...fact('a8eb573e-9e11-481a-a8c9-1104a54b2fbd', 'Priority', 'Choice', 'Priority'), choices: ['(1) High', '(2) Normal', '(3) Low'] },
    { ...fact('c15b34c3-ce7d-490a-b133-3f4de8801b76', 'Status', 'Choice', 'Status'), choices: ['Not Started', 'In Progress', 'Completed', 'Deferred', 'Waiting on someone else'] },
    fact('d2311440-1ed6-46ea-b46d-daa643dc3886', 'PercentComplete', 'Number', '% Complete', 'Percentage', { Min: 0, Max: 1 }),
    fact('53101f38-dd2e-458c-b245-0c236cc13d1a', 'AssignedTo', 'User', 'Assigned To', '', { List: 'UserInfo' }),
    body('Description'),
    fact('64cd368d-2f95-4bfc-a1f9-8d4324ecb007', 'StartDate', 'DateTime', 'Start Date', '', DAY),
    fact('cd21b4c2-6841-4f9e-a23a-738a65f99889', 'DueDate', 'DateTime', 'Due Date', '', DAY),
    ...since(2010, [fact('c3a92d97-2b77-4a25-9698-3ab54874bc6f', 'Predecessors', 'LookupMulti', 'Predecessors', 'Mult', { List: 'Self', ShowField: 'Title' })]),
  ],
};

// oxfmt-ignore
export const TEMPLATE_FACTS: Readonly<Partial<Record<number, TemplateFacts>>> = {
  103: {
    contentType: { id: '0x0105', name: 'Link' },
    fields: [fact('c29e077d-f466-4d8e-8bbe-72b66c5f205c', 'URL', 'URL', 'URL'), notes('Comments', 'Notes')],
  },
  104: {
    contentType: { id: '0x0104', name: 'Announcement' },
    fields: [body('Body'), fact('6a09e75b-8d17-4698-94a8-371eda1af1ac', 'Expires', 'DateTime', 'Expires', '', DAY)],
  },
  105: {
    contentType: { id: '0x0106', name: 'Contact' },
    fields: [
      fact('4a722dd4-d406-4356-93f9-2550b8f50dd0', 'FirstName', 'Text', 'First Name'),
      fact('475c2610-c157-4b91-9e2d-6855031b3538', 'FullName', 'Text', 'Full Name'),
      fact('fce16b4c-fe53-4793-aaab-b4892e736d15', 'Email', 'Text', 'Email Address'),
      fact('038d1503-4629-40f6-adaf-b47d1ab2d4fe', 'Company', 'Text', 'Company'),
      fact('c4e0f350-52cc-4ede-904c-dd71a3d11f7d', 'JobTitle', 'Text', 'Job Title'),
      fact('fd630629-c165-4513-b43c-fdb16b86a14d', 'WorkPhone', 'Text', 'Business Phone'),
      fact('2ab923eb-9880-4b47-9965-ebf93ae15487', 'HomePhone', 'Text', 'Home Phone'),
      fact('2a464df1-44c1-4851-949d-fcd270f0ccf2', 'CellPhone', 'Text', 'Mobile Number'),
      fact('9d1cacc8-f452-4bc1-a751-050595ad96e1', 'WorkFax', 'Text', 'Fax Number'),
      fact('fc2e188e-ba91-48c9-9dd3-16431afddd50', 'WorkAddress', 'Note', 'Address'),
      fact('6ca7bd7f-b490-402e-af1b-2813cf087b1e', 'WorkCity', 'Text', 'City'),
      fact('ceac61d3-dda9-468b-b276-f4a6bb93f14f', 'WorkState', 'Text', 'State/Province'),
      fact('9a631556-3dac-49db-8d2f-fb033b0fdc24', 'WorkZip', 'Text', 'ZIP/Postal Code'),
      fact('3f3a5c85-9d5a-4663-b925-8b68a678ea3a', 'WorkCountry', 'Text', 'Country/Region'),
      fact('a71affd2-dcc7-4529-81bc-2fe593154a5f', 'WebPage', 'URL', 'Web Page'),
      notes('Comments', 'Notes'),
      fact('fdc8216d-dabf-441d-8ac0-f6c626fbdc24', 'LastNamePhonetic', 'Text', 'Last Name Phonetic', 'Hidden'),
      fact('ea8f7ca9-2a0e-4a89-b8bf-c51a6af62c73', 'FirstNamePhonetic', 'Text', 'First Name Phonetic', 'Hidden'),
      fact('034aae88-6e9a-4e41-bc8a-09b6c15fcdf4', 'CompanyPhonetic', 'Text', 'Company Phonetic', 'Hidden'),
    ],
  },
  106: {
    contentType: { id: '0x0102', name: 'Event' },
    fields: [
      fact('288f5f32-8462-4175-8f09-dd7ba29359a9', 'Location', 'Text', 'Location'),
      fact('64cd368d-2f95-4bfc-a1f9-8d4324ecb007', 'EventDate', 'DateTime', 'Start Time'),
      fact('2684f9f2-54be-429f-ba06-76754fc056bf', 'EndDate', 'DateTime', 'End Time'),
      notes('Description', 'Description'),
      fact('7d95d1f4-f5fd-4a70-90cd-b35abc9b5bc8', 'fAllDayEvent', 'AllDayEvent', 'All Day Event'),
      fact('f2e63656-135e-4f1c-8fc2-ccbe74071901', 'fRecurrence', 'Recurrence', 'Recurrence'),
      fact('5d1d4e76-091a-4e03-ae83-6a59847731c0', 'EventType', 'Integer', 'Event Type', 'Hidden'),
      fact('63055d04-01b5-48f3-9e1e-e564e7c6b23b', 'UID', 'Guid', 'UID', 'Hidden'),
      fact('dfcc8fff-7c4c-45d6-94ed-14ce0719efef', 'RecurrenceID', 'DateTime', 'Recurrence ID', 'Hidden', { Format: 'ISO8601Gregorian' }),
      fact('b8bbe503-bb22-4237-8d9e-0587756a2176', 'EventCanceled', 'Boolean', 'Event Cancelled', 'Hidden'),
      fact('4d54445d-1c84-4a6d-b8db-a51ded4e1acc', 'Duration', 'Integer', 'Duration', 'Hidden'),
      fact('d12572d0-0a1e-4438-89b5-4d0430be7603', 'RecurrenceData', 'Note', 'RecurrenceData', 'Hidden'),
      fact('6cc1c612-748a-48d8-88f2-944f477f301b', 'TimeZone', 'Integer', 'TimeZone', 'Hidden'),
      fact('c4b72ed6-45aa-4422-bff1-2b6750d30819', 'XMLTZone', 'Note', 'XMLTZone', 'Hidden'),
      fact('9b2bed84-7769-40e3-9b1d-7954a4053834', 'MasterSeriesItemID', 'Integer', 'MasterSeriesItemID', 'Hidden'),
    ],
  },
  107: TASKS,
  109: {
    contentType: { id: '0x010102', name: 'Picture' },
    fields: [
      fact('7e68a0f9-af76-404c-9613-6f82bc6dc28c', 'ImageWidth', 'Integer', 'Picture Width', 'Hidden ReadOnly'),
      fact('1944c034-d61b-42af-aa84-647f2e74ca70', 'ImageHeight', 'Integer', 'Picture Height', 'Hidden ReadOnly'),
      fact('a5d2f824-bc53-422e-87fd-765939d863a5', 'ImageCreateDate', 'DateTime', 'Date Picture Taken'),
      notes('Description', 'Description'),
      fact('b66e9b50-a28e-469b-b1a0-af0e45486874', 'Keywords', 'Note', 'Keywords'),
      fact('1f43cd21-53c5-44c5-8675-b8bb86083244', 'ThumbnailExists', 'Boolean', 'Thumbnail Exists', 'Hidden ReadOnly'),
      fact('3ca8efcd-96e8-414f-ba90-4c8c4a8bfef8', 'PreviewExists', 'Boolean', 'Preview Exists', 'Hidden ReadOnly'),
      fact('f39d44af-d3f3-4ae6-b43f-ac7330b5e9bd', 'AlternateThumbnailUrl', 'URL', 'Preview Image URL', 'Hidden', { Format: 'Image' }),
    ],
  },
  119: {
    contentType: { id: '0x010108', name: 'Wiki Page' },
    fields: [fact('c33527b4-d920-4587-b791-45024d00068a', 'WikiField', 'Note', 'Wiki Content', 'RichText')],
  },
  150: TASKS,
  171: TASKS,
};
