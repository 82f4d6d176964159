// @ts-check
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Returns the licences of the libraries that some files of a bundle come from.
 * @param {string[]} files
 * @returns {string}
 */
export function licencesOf(files) {
  const folders = new Map(
    files.flatMap((file) => {
      const [folder, name] = /^[^\0]*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file.replaceAll('\\', '/')) ?? [];
      return folder && name ? [/** @type {const} */ ([name, folder])] : [];
    }),
  );
  const texts = [...folders].sort().map(([name, folder]) => {
    const file = readdirSync(folder).find((own) => /^licen[sc]e/i.test(own));
    const stated = () => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).license;
    return `${name}\n\n${file ? readFileSync(join(folder, file), 'utf8') : stated()}`;
  });
  return texts.join('\n\n');
}
