import {
  blocksOf,
  contentOf,
  decodeHead,
  readBytes,
  type Content,
  type Context,
  type Member,
  type Output,
} from '@listport/core/adapter-kit';
import {
  findStrictFault,
  readXml,
  rootName,
  writeDocument,
  type ReadOptions,
  type WriteOptions,
  type XmlElement,
} from '@listport/xml';
import type { NewMember, NewMembers } from './archive.js';

/** Streams a member, and tells the caller how far the reading is. */
export async function* withProgress(member: Member, context: Context): AsyncGenerator<Uint8Array> {
  let done = 0;
  for await (const chunk of member.open()) {
    context.progress({ phase: 'reading', subject: member.path, done, total: member.size });
    done += chunk.length;
    yield chunk;
  }
}

/** The largest part that a strict parser is asked about. It needs some thirty times a part's size in memory. */
const LARGEST_STRICT_PART = 4 << 20;
const checkedStrictly = new WeakSet<Member>();

async function checkStrictly(member: Member, context: Context): Promise<void> {
  if (member.size > LARGEST_STRICT_PART || checkedStrictly.has(member)) return;
  checkedStrictly.add(member);
  const fault = await findStrictFault(await readBytes(member.open()));
  if (!fault) return;
  const { message, ...position } = fault;
  context.report('xml-invalid', `Listport reads this part, but it is not well formed: ${message}`, {
    place: { part: member.path, ...position },
    remedy: 'Correct the part, or convert the package, which writes it anew.',
  });
}

/** Reads a member as XML. Errors name it. */
export async function readXmlPart(member: Member, context: Context, options: ReadOptions = {}): Promise<XmlElement> {
  const root = await readXml(withProgress(member, context), { context, place: { part: member.path }, ...options });
  if (context.isValidating) await checkStrictly(member, context);
  return root;
}

/** Makes a member from an XML document. */
export function xmlPart(path: string, root: XmlElement, options: Pick<WriteOptions, 'keepForbidden'> = {}): NewMember {
  return { path, open: () => contentOf(writeDocument(root, options)).open() };
}

/** Writes members as the files of a folder. */
export async function writeFolder(members: NewMembers, output: Output): Promise<void> {
  await output.makeFolder('');
  for await (const member of members) await output.writeMember(member.path, member.open(), member.modified);
}

/** Returns the name of a member's root element, reading only its start. */
export async function rootOfPart(member: Member | undefined): Promise<string | undefined> {
  for await (const head of blocksOf(member?.open() ?? [], 4096)) return rootName(decodeHead(head));
  return undefined;
}

/** Returns the bytes of a member, without its name. */
export function contentOfPart(member: Member): Content {
  return { size: member.size, open: () => member.open() };
}

/** Reads members through, which checks their sums. */
export async function verifyMembers(members: Iterable<Member>, context: Context): Promise<void> {
  for (const member of members) {
    const chunks = withProgress(member, context);
    while (!(await chunks.next()).done);
  }
}
