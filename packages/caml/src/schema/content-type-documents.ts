import { extrasOf, numberOf, type ContentType } from '@listport/core/adapter-kit';
import { attributeOf, childOf, childrenOf, descendantsOf, parseXml, textOf, type XmlElement } from '@listport/xml';
import { DOCUMENT_KIND } from './content-types.js';
import { CAML_SCHEMA } from './spelling.js';

/** The three forms of a content type. */
export interface FormSet {
  display?: string;
  edit?: string;
  new?: string;
}

/** What the XML documents of a content type say. */
export interface ContentTypeDocuments {
  formTemplates?: FormSet;
  formUrls?: FormSet;
  receivers: { name?: string; type?: string; sequence?: number; assembly?: string; class?: string }[];
  policy?: { name?: string; description?: string; features: string[] };
}

/** Parses the forms, event receivers and policy that a content type carries. */
export function contentTypeDocuments(contentType: ContentType): ContentTypeDocuments {
  const roots = extrasOf(contentType, CAML_SCHEMA, DOCUMENT_KIND).map(({ data }) => parseXml(String(data)));
  const root = (name: string): XmlElement | undefined => roots.find((candidate) => candidate.name === name);
  const text = (parent: XmlElement, name: string): string | undefined => textOf(childOf(parent, name)) || undefined;
  const forms = (parent: XmlElement | undefined): FormSet | undefined =>
    parent && { display: text(parent, 'Display'), edit: text(parent, 'Edit'), new: text(parent, 'New') };
  const policy = root('Policy');
  return {
    formTemplates: forms(root('FormTemplates')),
    formUrls: forms(root('FormUrls')),
    receivers: childrenOf(root('Receivers'), 'Receiver').map((receiver) => ({
      name: text(receiver, 'Name'),
      type: text(receiver, 'Type'),
      sequence: numberOf(text(receiver, 'SequenceNumber')),
      assembly: text(receiver, 'Assembly'),
      class: text(receiver, 'Class'),
    })),
    policy: policy && {
      name: text(policy, 'Name'),
      description: text(policy, 'Description'),
      features: descendantsOf(policy, 'PolicyItem').map((item) => attributeOf(item, 'featureId') ?? ''),
    },
  };
}
