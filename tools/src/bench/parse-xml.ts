// Streams a manifest through our reader or through saxes, to compare the two.
import { createReadStream } from 'node:fs';
import { readXml } from '@listport/xml';
import { SaxesParser } from 'saxes';

const [parser, path = ''] = process.argv.slice(2);
if (parser === 'saxes') {
  const saxes = new SaxesParser();
  saxes.on('opentag', () => undefined);
  for await (const text of createReadStream(path, 'utf8')) saxes.write(text as string);
  saxes.close();
} else await readXml(createReadStream(path), { take: (_, ancestors) => ancestors.length === 1 });
