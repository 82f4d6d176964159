import { zipChunks } from '@listport/archive';
import {
  baseName,
  encodeText,
  nativeOf,
  optionsIn,
  outputExtension,
  splitPath,
  type Context,
  type Output,
  type Site,
} from '@listport/core/adapter-kit';
import { PNP_OPTIONS } from '../format/options.js';
import { PNP } from '../format/package.js';
import type { Native } from '../format/schema.js';
import { reportEditedSecurity } from './copies.js';
import { Files, folderBeside } from './files.js';
import { packageMembers } from './package.js';
import { planLists } from './plan.js';
import { TemplateWriter } from './template.js';

/** Writes a package, or for a name that ends in `.xml` a template with a folder of files beside it. */
export async function writeTemplate(site: Site, output: Output, context: Context): Promise<void> {
  const { noContent = false } = optionsIn(PNP_OPTIONS, context);
  const lists = await planLists(site, noContent, context);
  reportEditedSecurity(site, context);

  const isPackage = outputExtension(output) !== '.xml';
  const readAs = splitPath(nativeOf<Native>(site.web, PNP)?.fileName ?? '').name;
  const name = /\.xml$/i.test(readAs) ? readAs : 'template.xml';
  const files = new Files(name, isPackage ? undefined : folderBeside(baseName(output.name)));
  const template = (): AsyncIterable<Uint8Array> =>
    encodeText(new TemplateWriter(site, lists, files, noContent, context).text());
  if (isPackage) return output.writeFile(zipChunks(packageMembers(name, template, files)));
  await output.writeFile(template());
  for (const [path, content] of files.contents) await output.writeFile(content.open(), path);
}
