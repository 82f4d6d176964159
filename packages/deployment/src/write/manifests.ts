import { encodeText } from '@listport/core/adapter-kit';
import type { NewMember } from '@listport/archive';
import { element, inNamespace, tagsOf, XML_DECLARATION, type XmlElement } from '@listport/xml';
import { MANIFEST_NAMESPACE } from '../format/parts.js';

export const manifestRoot = (): XmlElement => inNamespace(MANIFEST_NAMESPACE, element('SPObjects'));

/** SharePoint starts each part with one. */
export const BYTE_ORDER_MARK = '\ufeff';

/** Cuts the text of objects into manifests of about a size. Each must be read before the next is asked for. */
export async function* manifestMembers(
  root: XmlElement,
  objects: AsyncGenerator<string>,
  size: number,
): AsyncGenerator<NewMember> {
  const [start, end] = tagsOf(root);
  let next = await objects.next();
  async function* manifest(): AsyncGenerator<string> {
    yield `${BYTE_ORDER_MARK}${XML_DECLARATION}${start}\n`;
    for (
      let length = 0;
      !next.done && (length === 0 || length + next.value.length < size);
      next = await objects.next()
    ) {
      length += next.value.length;
      yield `${next.value}\n`;
    }
    yield `${end}\n`;
  }
  for (let index = 0; index === 0 || !next.done; index++)
    yield { path: `Manifest${index || ''}.xml`, open: () => encodeText(manifest()) };
}
