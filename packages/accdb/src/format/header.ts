import { ListportError, type FileInput } from '@listport/core/adapter-kit';
import { viewOf } from './cursor.js';
import { damage } from './damage.js';
import { rc4 } from './encryption/rc4.js';
import { isDatabase, JET_3, JET_4, type Layout } from './layouts.js';

/** What the first page says. */
export interface Header {
  page: Uint8Array;
  layout: Layout;
  /** True from Access 2007 on. */
  isAce: boolean;
  codePage: number;
  /** It is 0 unless the pages are encrypted. */
  key: number;
  /** The password of an .mdb. Access asks for it, though it encrypts nothing. */
  password: Uint8Array;
}

const AT = { version: 0x14, masked: 0x18, codePage: 0x3c, key: 0x3e, password: 0x42, created: 0x72 };
/** A part of the page is encrypted with this key, which is the same in every database. */
const MASK_KEY = Uint8Array.of(0xc7, 0xda, 0x39, 0x6b);
const LATEST_VERSION = 6;

function passwordIn(page: Uint8Array, { isJet3 }: Layout): Uint8Array {
  if (isJet3) return page.subarray(AT.password, AT.password + 20);
  // Jet 4 mixes it with the day on which the database was made.
  const day = Math.trunc(viewOf(page).getFloat64(AT.created, true));
  return page.subarray(AT.password, AT.password + 40).map((byte, at) => byte ^ (day >> ((at % 4) * 8)));
}

export async function readHeader(input: FileInput): Promise<Header> {
  const page = new Uint8Array(await input.read(0, JET_4.pageSize));
  if (!isDatabase(page)) throw new ListportError('format-unknown', 'This is not an Access database.');
  if (page.length < JET_4.pageSize) throw damage(0, 'is cut short');
  const version = page[AT.version]!;
  if (version > LATEST_VERSION)
    throw new ListportError(
      'unsupported',
      `The database has the format ${version}, which is later than Access 2021's.`,
    );
  const layout = version === 0 ? JET_3 : JET_4;
  page.set(rc4(MASK_KEY, page.subarray(AT.masked, AT.masked + (layout.isJet3 ? 126 : 128))), AT.masked);
  const [view, isAce] = [viewOf(page), version > 1];
  const password = isAce ? new Uint8Array() : passwordIn(page, layout);
  return {
    page,
    layout,
    isAce,
    password,
    codePage: view.getUint16(AT.codePage, true),
    key: view.getInt32(AT.key, true),
  };
}
