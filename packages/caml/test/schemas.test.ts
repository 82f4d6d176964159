import { expect, test } from 'vitest';
import { sampleSite } from '@listport/core/conformance';
import {
  contentTypeDocuments,
  inheritedFieldLinks,
  parentContentTypeId,
  parseQuery,
  readContentType,
  readListTemplate,
  readView,
  validateQuery,
  writeListTemplate,
  writeView,
} from '@listport/caml';
import { parseXml, writeXml } from '@listport/xml';

const GUID = 'A1B2C3D4E5F60718293A4B5C6D7E8F90';

test('content types inherit by their IDs', () => {
  expect([`0x010100${GUID}`, '0x0101', `0x0100${GUID}02`].map(parentContentTypeId)).toEqual([
    '0x0101',
    '0x01',
    `0x0100${GUID}`,
  ]);
  const [parent, child] = [
    ['0x01', 'Title'],
    [`0x0100${GUID}`, 'Berth'],
  ].map(([id, name]) => ({ id, name, fields: [{ name }] }));
  expect(inheritedFieldLinks(child, [parent, child]).map(({ name }) => name)).toEqual(['Title', 'Berth']);
});

test("a content type's forms and receivers are typed", () => {
  const documents = [
    '<FormUrls xmlns="urn:a"><Edit>edit.aspx</Edit></FormUrls>',
    '<Receivers xmlns="urn:b"><Receiver><Name>Audit</Name><SequenceNumber>7</SequenceNumber></Receiver></Receivers>',
  ];
  const source = `<ContentType ID="0x01" Name="A"><XmlDocuments>${documents.map((text, index) => `<XmlDocument NamespaceURI="urn:${index}">${index ? btoa(text) : text}</XmlDocument>`).join('')}</XmlDocuments></ContentType>`;
  expect(contentTypeDocuments(readContentType(parseXml(source)))).toMatchObject({
    formUrls: { edit: 'edit.aspx' },
    receivers: [{ name: 'Audit', sequence: 7 }],
  });
});

test('an edit is written, and what the model does not know stays', () => {
  const template = readListTemplate(
    parseXml('<ListTemplate Name="a" Type="101" BaseType="1" DisplayName="Old" Sequence="9"/>'),
  );
  expect(writeListTemplate({ ...template, title: 'New' }).attributes).toEqual({
    Name: 'a',
    Type: '101',
    BaseType: '1',
    DisplayName: 'New',
    Sequence: '9',
  });
  const view = readView(
    parseXml('<View DisplayName="A"><ViewBody><HTML>&lt;tr&gt;</HTML></ViewBody><RowLimit>5</RowLimit></View>'),
  );
  const written = writeXml(writeView({ ...view, query: { ...view.query, rowLimit: 9 } }));
  expect(written).toContain('<ViewBody><HTML>&lt;tr&gt;</HTML></ViewBody><RowLimit>9</RowLimit>');
});

test('validation gives every mistake of a query', async () => {
  const site = sampleSite();
  const mistakes = await validateQuery(
    site,
    site.web.lists[0],
    parseQuery('<OrderBy><FieldRef Name="Part of"/><FieldRef Name="Cod"/></OrderBy>'),
  );
  expect(mistakes.map(({ remedy }) => remedy)).toEqual([
    expect.stringContaining('Part_x0020_of'),
    expect.stringContaining('Code'),
  ]);
});
