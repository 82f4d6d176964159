// A desktop Access template and a document set, in the shapes of Microsoft's own.

const ACCESS = 'http://schemas.microsoft.com/office/access/2005/04/template';
const PREFIXES = 'xmlns:xsd="http://www.w3.org/2001/XMLSchema" xmlns:od="urn:schemas-microsoft-com:officedata"';
const utf16 = (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');

const links = (...pairs) =>
  `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${pairs
    .map(([type, target], index) => `<Relationship Id="r${index}" Type="${type}" Target="${target}"/>`)
    .join('')}</Relationships>`;
const contentTypes = (types) =>
  `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${Object.entries(
    types,
  )
    .map(([extension, type]) => `<Default Extension="${extension}" ContentType="${type}"/>`)
    .join('')}</Types>`;

const property = (name, type, value) => `<od:fieldProperty name="${name}" type="${type}" value="${value}"/>`;
const notes = (...entries) => `<xsd:annotation><xsd:appinfo>${entries.join('')}</xsd:appinfo></xsd:annotation>`;
const textColumn = (name, jet, length, ...more) =>
  `<xsd:element name="${name}" minOccurs="0" od:jetType="${jet}" od:sqlSType="${jet === 'memo' ? 'ntext' : 'nvarchar'}">${notes(property('ColumnWidth', 3, 2100), ...more)}<xsd:simpleType><xsd:restriction base="xsd:string"><xsd:maxLength value="${length}"/></xsd:restriction></xsd:simpleType></xsd:element>`;
const ID =
  '<xsd:element name="ID" minOccurs="1" od:jetType="autonumber" od:sqlSType="int" od:autoUnique="yes" od:nonNullable="yes" type="xsd:int"/>';
const KEY = '<od:index index-name="PrimaryKey" index-key="ID " primary="yes" unique="yes" clustered="no"/>';

function table(stem, name, columns, rows, indexes = '') {
  const element = name.replaceAll(' ', '_x0020_');
  const schema = (prefixes) =>
    `<xsd:schema ${prefixes}><xsd:element name="dataroot"><xsd:complexType><xsd:sequence><xsd:element ref="${element}" minOccurs="0" maxOccurs="unbounded"/></xsd:sequence></xsd:complexType></xsd:element><xsd:element name="${element}">${notes(KEY, indexes, '<od:tableProperty name="Orientation" type="2" value="0"/>')}<xsd:complexType><xsd:sequence>${ID}${columns}</xsd:sequence></xsd:complexType></xsd:element></xsd:schema>`;
  return {
    ...object(`${stem}.xsd`, 'Table', name, schema(PREFIXES), [`${ACCESS}/table-data`, `sampleData/${stem}.xml`]),
    [`template/database/objects/sampleData/${stem}.xml`]: `<root ${PREFIXES}>${schema('')}<dataroot>${rows.map((cells) => `<${element}>${cells}</${element}>`).join('')}</dataroot></root>`,
  };
}

function object(file, type, name, content, ...more) {
  const metadata = `properties/${file.split('.')[0]}_Metadata.xml`;
  return {
    [`template/database/objects/${file}`]: content,
    [`template/database/objects/_rels/${file}.rels`]: links([`${ACCESS}/object-metadata`, metadata], ...more),
    [`template/database/objects/${metadata}`]: `<AccessObject xmlns="${ACCESS}/object-metadata"><Type>${type}</Type><Name>${name}</Name></AccessObject>`,
  };
}

const relationship = {
  ccolumn: 1,
  grbit: 0,
  icolumn: 0,
  szColumn: 'Mooring',
  szObject: 'Visits',
  szReferencedColumn: 'ID',
  szReferencedObject: 'Quayside moorings',
  szRelationship: 'New_Visits',
};
const lookup = [
  property('DisplayControl', 3, 111),
  property('RowSourceType', 10, 'Table/Query'),
  property('RowSource', 12, 'SELECT [ID], [Title] FROM [Quayside moorings] ORDER BY [Title];'),
  property('ColumnCount', 3, 2),
];

export const ACCESS_TEMPLATE = {
  '[Content_Types].xml': contentTypes({ xml: 'application/xml', xsd: 'text/xml', txt: 'text/plain' }),
  '_rels/.rels': links(
    [`${ACCESS}/start`, 'template/template.xml'],
    ['http://schemas.openxmlformats.org/package/2006/relationships/metadata/core-properties', 'docProps/core.xml'],
  ),
  'docProps/core.xml':
    '<cp:coreProperties xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>Saltmarsh</dc:title><cp:category>Boats</cp:category></cp:coreProperties>',
  'template/template.xml': `<Template xmlns="${ACCESS}/start"><TemplateFormat>2</TemplateFormat><RequiredAccessVersion>14</RequiredAccessVersion></Template>`,
  'template/_rels/template.xml.rels': links(
    [`${ACCESS}/relationships`, 'database/relationships.xml'],
    ...['tableOne.xsd', 'tableTwo.xsd', 'queryDear.txt', 'formBoats.txt'].map((file) => [
      `${ACCESS}/object`,
      `database/objects/${file}`,
    ]),
  ),
  'template/database/relationships.xml': `<dataroot xmlns:od="urn:schemas-microsoft-com:officedata" generated="2006-09-01T10:00:00"><MSysRelationships>${Object.entries(
    relationship,
  )
    .map(([name, text]) => `<${name}>${text}</${name}>`)
    .join('')}</MSysRelationships></dataroot>`,
  ...table(
    'tableOne',
    'Quayside moorings',
    textColumn('Title', 'text', 50) +
      textColumn(
        'Remarks',
        'memo',
        536870910,
        property('Caption', 12, 'Harbour notes'),
        property('UnicodeCompression', 1, 1),
      ) +
      textColumn('Skipper', 'text', 50, property('Caption', 12, 'Who steers')) +
      '<xsd:element name="Fee" minOccurs="0" od:jetType="double" od:sqlSType="float" type="xsd:double"/><xsd:element name="Depth" minOccurs="0" od:jetType="double" od:sqlSType="float" type="xsd:double"/>' +
      `<xsd:element name="Yearly" minOccurs="0" od:jetType="double" od:sqlSType="float" od:expression="[Fee]*271" type="xsd:double">${notes(property('Expression', 12, '[Fee]*271'))}</xsd:element>`,
    [8, 10].map(
      (id) =>
        `<ID>${id}</ID><Title>${id === 8 ? 'Kittiwake' : 'Fulmar'}</Title><Skipper>Ana</Skipper><Fee>12.50</Fee><Yearly>3387.5</Yearly>`,
    ),
    '<od:index index-name="Steering" index-key="Skipper " primary="no" unique="no" clustered="no"/>',
  ),
  ...table(
    'tableTwo',
    'Visits',
    `<xsd:element name="Mooring" minOccurs="0" od:jetType="longinteger" od:sqlSType="int" type="xsd:int">${notes(...lookup)}</xsd:element>`,
    ['<ID>1</ID><Mooring>8</Mooring>'],
  ),
  ...object(
    'queryDear.txt',
    'Query',
    'Dear',
    utf16(
      'Operation =1\nWhere ="((([Quayside moorings].Fee)>10) AND (([Quayside moorings].Title)<>\\"\\") AND ([Quayside "\n    "moorings].ID>0))"\nBegin InputTables\n    Name ="Quayside moorings"\nEnd\nBegin OutputColumns\n    Expression ="[Quayside moorings].*"\nEnd\n',
    ),
  ),
  ...object(
    'formBoats.txt',
    'Form',
    'Boats',
    utf16('Version =20\nBegin Form\n    RecordSource ="Quayside moorings"\n    Caption ="Boats"\nEnd\n'),
  ),
};

const SETS = 'http://microsoft.com/docset';
const manifest = (type, name, values) =>
  `<Properties><ContentType>${type}</ContentType><ContentTypeName>${name}</ContentTypeName>${Object.entries(values)
    .map(
      ([key, [value, kind]]) => `<Property><Name>${key}</Name><Value>${value}</Value><Type>${kind}</Type></Property>`,
    )
    .join('')}</Properties>`;

export const DOCUMENT_SET = {
  '[Content_Types].xml': contentTypes({ xml: 'text/xml', txt: 'application/octet-stream' }),
  '_rels/.rels': links(
    [`${SETS}/MainProperties`, '/Resources/Properties.xml'],
    [`${SETS}/File`, '/east.txt'],
    [`${SETS}/FileProperties`, '/Resources/east.txt_Properties.xml'],
  ),
  'Resources/Properties.xml': manifest('0x0120D520', 'Document Set', {
    FileLeafRef: ['Charts', 'File'],
    Remarks: ['', 'Note'],
  }),
  'Resources/east.txt_Properties.xml': manifest('0x0101', 'Document', {
    Skipper: ['Ana', 'Text'],
    Fee: ['12.50', 'Number'],
    Title: ['Kittiwake', 'Text'],
    FileLeafRef: ['east.txt', 'File'],
  }),
  'east.txt': 'a chart',
};
