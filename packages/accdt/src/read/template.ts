import {
  decodeBytes,
  ListportError,
  readBytes,
  type Context,
  type Input,
  type Member,
} from '@listport/core/adapter-kit';
import { openArchive, OpcPackage, readXmlPart } from '@listport/archive';
import { childOf, textOf, type XmlElement } from '@listport/xml';
import type { PartPlace } from '../format/native.js';
import { OBJECT_RELS, REL } from '../format/relationships.js';

/** An object of a template: a table, a form, a query. */
export interface AccessObject {
  part: string;
  /** The type of the relationship that leads to it. */
  relationship: string;
  type?: string;
  name?: string;
  metadata?: { part: string; root: XmlElement };
}

/** The parts of a template, found by their relationships. */
export class Template {
  readonly objects: AccessObject[] = [];

  private constructor(
    readonly opc: OpcPackage,
    readonly start: string,
    readonly context: Context,
  ) {}

  static async open(input: Input, context: Context): Promise<Template> {
    const opc = await OpcPackage.open(await openArchive(input, context), context);
    const start = opc.from('', REL.start)[0]?.target;
    if (start === undefined)
      throw new ListportError(
        'content-invalid',
        'The package has no template metadata, so it is not an Access template.',
        { place: { part: '_rels/.rels' } },
      );
    const template = new Template(opc, start, context);
    for (const { type, target } of opc.from(start)) {
      if (!OBJECT_RELS.has(type) || template.objects.some(({ part }) => part === target)) continue;
      const part = template.target(target, REL.metadata);
      const root = part !== undefined && opc.archive.find(part) ? await template.xml(part) : undefined;
      template.objects.push({
        part: target,
        relationship: type,
        type: textOf(childOf(root, 'Type')),
        name: textOf(childOf(root, 'Name')),
        metadata: root && { part: part!, root },
      });
    }
    return template;
  }

  target(source: string, type: string): string | undefined {
    return this.opc.from(source, type)[0]?.target;
  }

  member(part: string): Member {
    return this.opc.archive.require(part);
  }

  xml(part: string): Promise<XmlElement> {
    return readXmlPart(this.member(part), this.context);
  }

  async text(part: string): Promise<string> {
    return decodeBytes(await readBytes(this.member(part).open()));
  }

  place(part: string): PartPlace {
    return {
      part,
      contentType: this.opc.contentType(part),
      links: this.opc.relationships.filter(({ target }) => target === part),
    };
  }
}
