import { expect, test } from 'vitest';
import { all, convertInMemory, open, textInput, textOfContent } from '#test/sites';

const column = (name, type, notes = '') =>
  `<xsd:element name="${name}" minOccurs="0" od:jetType="${type}"><xsd:annotation><xsd:appinfo>${notes}</xsd:appinfo></xsd:annotation></xsd:element>`;
const complex = (name, inner) =>
  `<xsd:element name="${name}" minOccurs="0" maxOccurs="unbounded" od:jetType="complex"><xsd:complexType><xsd:sequence>${inner}</xsd:sequence></xsd:complexType></xsd:element>`;
const table = (name, key, columns) =>
  `<xsd:element name="${name}"><xsd:annotation><xsd:appinfo><od:index index-name="PrimaryKey" index-key="${key} " primary="yes" unique="yes"/></xsd:appinfo></xsd:annotation><xsd:complexType><xsd:sequence>${columns.join('')}</xsd:sequence></xsd:complexType></xsd:element>`;
const lookup = Object.entries({
  RowSourceType: 'Table/Query',
  RowSource: 'SELECT Code, Town FROM Ports;',
  ColumnCount: 2,
  BoundColumn: 1,
})
  .map(([name, value]) => `<od:fieldProperty name="${name}" value="${value}"/>`)
  .join('');
const attachment = Buffer.concat([
  Buffer.from(new Uint32Array([20, 1, 4]).buffer),
  Buffer.from('txt\0', 'utf16le'),
  Buffer.from('manifest'),
]).toString('base64');

const input = textInput(
  'Ships.xml',
  `<root xmlns:xsd="http://www.w3.org/2001/XMLSchema" xmlns:od="urn:schemas-microsoft-com:officedata"><xsd:schema>
  <xsd:element name="dataroot"><xsd:complexType><xsd:sequence><xsd:element ref="Ports"/><xsd:element ref="Ships"/></xsd:sequence></xsd:complexType></xsd:element>
  ${table('Ports', 'Code', [column('Code', 'text'), column('Town', 'text')])}
  ${table('Ships', 'ID', [column('ID', 'autonumber'), column('Port', 'text', lookup), column('Active', 'yesno'), column('Dues', 'currency'), column('Page', 'hyperlink'), complex('Cargo', column('Value', 'text')), complex('Papers', column('FileData', 'oleobject') + column('FileName', 'text') + column('FileType', 'text'))])}
  </xsd:schema><dataroot>
  <Ports><Code>GIJ</Code><Town>Gijón</Town></Ports><Ports><Code>VGO</Code><Town>Vigo</Town></Ports>
  <Ships><ID>7</ID><Port>VGO</Port><Active>-1</Active><Dues>922337203685477.5807</Dues><Page>Home#https://example.org/#</Page><Cargo><Value>Coal</Value></Cargo><Cargo><Value>Ore</Value></Cargo>
  <Papers><FileData>${attachment}</FileData><FileName>a.txt</FileName><FileType>txt</FileType></Papers></Ships></dataroot></root>`,
);

test.each([undefined, 'a.accdt', 'a.cmp'])(
  'tables exported as XML keep their values and a lookup into a text key, through %s',
  async (name) => {
    const { lists } = await open(name ? (await convertInMemory(input, name)).input : input);
    const [ports, ships] = await Promise.all(
      ['Ports', 'Ships'].map((title) => all(lists.find((list) => list.title === title).items)),
    );
    expect(ports.map(({ id, values }) => [id, values.Code.value])).toEqual([
      [1, 'GIJ'],
      [2, 'VGO'],
    ]);
    expect(ships).toMatchObject([
      {
        id: 7,
        values: {
          Port: { type: 'lookup', value: [{ id: 2 }] },
          Active: { value: true },
          Dues: { value: '922337203685477.5807' },
          Page: { value: 'https://example.org/', text: 'Home' },
          Cargo: { value: ['Coal', 'Ore'] },
        },
      },
    ]);
    expect(await textOfContent(ships[0].attachments[0].content)).toBe('manifest');
  },
);
