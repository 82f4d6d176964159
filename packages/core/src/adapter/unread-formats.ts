import { ListportError } from '../diagnostics/error.js';
import { extensionOf } from '../text/names.js';
import type { FileInput } from './input.js';

/** The ends of a file, with one character for each byte. Archives keep their directories at either. */
interface Sample {
  head: string;
  tail: string;
  extension: string;
}

/** A kind of file that people take for a package, and what to do with it. */
interface UnreadFormat {
  name: string;
  remedy: string;
  /** An adapter reads it, but not one of those that were asked. */
  isReadElsewhere?: boolean;
  matches: (sample: Sample) => boolean;
}

const SAMPLE_BYTES = 1 << 18;
// [MS-CFB] 2.2
const COMPOUND_FILE = '\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1';
const EXPORT_IT = 'Then export the site with Export-SPWeb, and open the .cmp.';
const AS_DOCUMENT = 'To take it as a document, give the folder that holds it.';

const names = ({ head, tail }: Sample, name: string): boolean => head.includes(name) || tail.includes(name);
const isZipWith = (sample: Sample, name: string): boolean => sample.head.startsWith('PK') && names(sample, name);
const isCompoundWith = (sample: Sample, stream: string): boolean =>
  sample.head.startsWith(COMPOUND_FILE) && names(sample, stream.replace(/./g, '$&\0'));

// The first that matches counts.
const FORMATS: readonly UnreadFormat[] = [
  {
    name: 'an Office file with a password',
    remedy: 'Open the workbook in Excel or LibreOffice, remove the password, and save it as .xlsx.',
    matches: (sample) =>
      isCompoundWith(sample, 'EncryptedPackage') ||
      isCompoundWith(sample, 'EncryptionInfo') ||
      (sample.head.startsWith(COMPOUND_FILE) &&
        /^\.xls[xm]$/.test(sample.extension) &&
        !isCompoundWith(sample, 'Workbook')),
  },
  {
    name: 'a Word document',
    remedy: AS_DOCUMENT,
    matches: (sample) => isCompoundWith(sample, 'WordDocument') || isZipWith(sample, 'word/document.xml'),
  },
  {
    name: 'a workbook in the old .xls format',
    remedy: 'Open it in Excel or LibreOffice, and save it as .xlsx.',
    matches: (sample) =>
      isCompoundWith(sample, 'Workbook') || (sample.head.startsWith(COMPOUND_FILE) && sample.extension === '.xls'),
  },
  {
    name: 'a workbook in the .xlsb or .ods format',
    remedy: 'Open it in Excel or LibreOffice, and save it as .xlsx.',
    matches: (sample) => isZipWith(sample, 'xl/workbook.bin') || isZipWith(sample, 'opendocument.spreadsheet'),
  },
  {
    name: 'a SQL Server backup',
    remedy: `Restore it to SQL Server, and attach the content database to a SharePoint farm of the same release. ${EXPORT_IT}`,
    matches: ({ head }) => /^(TAPE[^]{0,12}\0|MSSQLBAK)/.test(head),
  },
  {
    name: 'a SQL Server database',
    remedy: `Attach it to SQL Server, and to a SharePoint farm of the same release. ${EXPORT_IT}`,
    matches: ({ head }) => head.startsWith('\x01\x0f\0\0'),
  },
  {
    name: 'an Access database',
    remedy: 'The format accdb reads it.',
    isReadElsewhere: true,
    matches: ({ head }) => /^[^]{4}Standard (Jet|ACE) DB/.test(head),
  },
  {
    name: 'a Microsoft Money file',
    remedy: 'Export its accounts from Money as CSV.',
    matches: ({ head }) => /^[^]{4}MSISAM Database/.test(head),
  },
  {
    name: 'a SQLite database',
    remedy: 'Open the package that it was made from, or export its tables as CSV.',
    matches: ({ head }) => head.startsWith('SQLite format 3\0'),
  },
  { name: 'a PDF document', remedy: AS_DOCUMENT, matches: ({ head }) => head.startsWith('%PDF-') },
  {
    name: 'a 7-Zip, RAR, gzip or xz archive',
    remedy: 'Unpack it, and open what it holds.',
    matches: ({ head }) => /^(7z\xbc\xaf|Rar!\x1a|\x1f\x8b\x08|\xfd7zXZ)/.test(head),
  },
  {
    name: 'a file of nothing but zeros',
    remedy: 'A copy or a download failed. Get the file again.',
    matches: ({ head, tail }) => !/[^\0]/.test(head + tail),
  },
  {
    // The format is not published, so its usual endings are all that there is to go by.
    name: 'probably a backup made by Backup-SPSite or stsadm -o backup',
    remedy: `Restore it with Restore-SPSite on a SharePoint farm of the same release. ${EXPORT_IT}`,
    matches: ({ head, extension }) =>
      ['.bak', '.backup', '.spb', '.dat'].includes(extension) && !/^(MSCF|PK)/.test(head) && /[\0-\x08]/.test(head),
  },
];

async function textAt(input: FileInput, offset: number): Promise<string> {
  return Array.from(await input.read(offset, SAMPLE_BYTES), (byte) => String.fromCharCode(byte)).join('');
}

/** Returns an error that names a file for what it is, if it is of a kind that is known and not read. */
export async function unreadFormatError(input: FileInput): Promise<ListportError | undefined> {
  const place = { file: input.name };
  if (input.size === 0) {
    const remedy = 'The export, the copy or the download that made it failed. Get the file again.';
    return new ListportError('format-unknown', 'The file is empty.', { place, remedy });
  }
  const sample = {
    head: await textAt(input, 0),
    tail: await textAt(input, Math.max(input.size - SAMPLE_BYTES, 0)),
    extension: extensionOf(input.name).toLowerCase(),
  };
  const format = FORMATS.find(({ matches }) => matches(sample));
  if (!format) return undefined;
  const message = `This is ${format.name}, which ${format.isReadElsewhere ? 'the chosen format' : 'Listport'} does not read.`;
  return new ListportError('format-unknown', message, { place, remedy: format.remedy });
}
