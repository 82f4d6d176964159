import { deflateSync } from 'node:zlib';
import { numbers, wide } from './file.js';
import { columnsOf, type SampleDatabase } from './index.js';

/** Returns a file as an attachment column stores it. */
export function fileData(content: Buffer, isDeflated: boolean): Buffer {
  const whole = Buffer.concat([numbers(4, 20, 1, 4), wide('txt\0'), content]);
  return Buffer.concat([numbers(4, Number(isDeflated), whole.length), isDeflated ? deflateSync(whole) : whole]);
}

const HIDDEN_TABLE = 0x800a0000 | 0;

/** A small database with a key of text, relationships, several values, attachments and queries. */
export function harbourDatabase(): SampleDatabase {
  const visits = columnsOf(
    'ID long, Vessel text, Berth text, Arrived date, Fee currency, Paid yesno, Notes memo, Cargo complex, Papers complex',
  );
  Object.assign(visits[0]!, { flags: 4 });
  Object.assign(visits[3]!, { properties: { Format: 'Short Date' } });
  Object.assign(visits[4]!, { properties: { Caption: 'Harbour fee', ValidationRule: '>=0' } });
  Object.assign(visits[7]!, { complexId: 1 });
  Object.assign(visits[8]!, { complexId: 2 });
  return {
    tables: [
      {
        name: 'Berths',
        columns: columnsOf('Code text, Name text, Depth single'),
        key: ['Code'],
        rows: [
          ['N1', 'North quay', 9.5],
          ['N2', 'North pier', 7.2],
          ['S1', 'South quay', 12],
        ],
      },
      {
        name: 'Visits',
        columns: visits,
        key: ['ID'],
        rows: [
          [1, 'Anna', 'N1', 45_300, 1_205_000, true, null, 1, 1],
          [2, 'Björn', 'S1', 45_331, 3_400_000, false, 'The pilot came aboard late. '.repeat(80), 2, 2],
          { moved: [3, 'Clara', 'N1', 45_395, 990_000, true, 'Fenders checked.', 3, 3] },
          [5, 'Anna', 'S1', 45_410, 1_205_000, false, null, 4, 4],
        ],
      },
      {
        name: 'f_Cargo',
        flags: HIDDEN_TABLE,
        columns: columnsOf('_Cargo long, Value text'),
        rows: [
          [1, 'Timber'],
          [1, 'Salt'],
          [2, 'Timber'],
        ],
      },
      {
        name: 'f_Papers',
        flags: HIDDEN_TABLE,
        columns: columnsOf('_Papers long, FileName text, FileData ole'),
        rows: [[2, 'Manifest.txt', fileData(Buffer.from('40 tonnes of timber\n'), true)]],
      },
    ],
    complex: [
      { table: 'f_Cargo', type: 'MSysComplexType_Text' },
      { table: 'f_Papers', type: 'MSysComplexType_Attachment' },
    ],
    relationships: [
      { name: 'BerthsVisits', table: 'Visits', columns: ['Berth'], target: 'Berths', targetColumns: ['Code'] },
    ],
    queries: {
      'Fees by Berth': [
        [1, null, null, null, 1],
        [5, 'Berths'],
        [5, 'Visits'],
        [6, null, null, 'Berths.Name', 0],
        [6, 'Fees', null, 'Nz(Sum(Visits.Fee),0)', 0],
        [7, 'Berths', 'Visits', 'Berths.Code = Visits.Berth', 2],
        [9, null, null, 'Berths.Name', 0],
      ],
      'Visits Since': [
        [1, null, null, null, 1],
        [2, 'First day', null, null, 8],
        [5, 'Visits'],
        [6, null, null, 'Vessel', 0],
        [6, null, null, 'Arrived', 0],
        [8, null, null, 'Arrived >= [First day]'],
      ],
    },
  };
}
