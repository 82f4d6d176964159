import { guidFromName } from '@listport/core/adapter-kit';
import { writeXml, type XmlElement } from '@listport/xml';
import { asVersion1 } from '@listport/xml/kept';
import { CAML_RULES } from '../schema/spelling.js';
import { TEMPLATE_DEFAULTS } from './writer.js';

/** Version 1 knew an unedited list by this fingerprint of its `List` element. */
export function version1Fingerprint(list: XmlElement): string {
  const [definition] = asVersion1(list, { rules: CAML_RULES, defaults: TEMPLATE_DEFAULTS }).children;
  return guidFromName(writeXml(definition as XmlElement));
}
