import { posix } from 'node:path';
import { parse } from 'parse5';
import { html } from '@listport/html';
import { save, textOfContent } from './sites.js';

const below = (node) => (node.childNodes ?? []).flatMap((child) => [child, ...below(child)]);
export const textIn = (node) =>
  below(node)
    .map(({ value = '' }) => value)
    .join('');

/** Parses a page as a browser does. `links` gives the path that each link's text leads to. */
export function readPage(path, text) {
  const nodes = below(parse(text));
  const all = (name) => nodes.filter(({ tagName }) => tagName === name);
  const attribute = (node, name) => node.attrs?.find((each) => each.name === name)?.value;
  const resolve = (address) =>
    /^[a-z]+:/.test(address) ? address : posix.join(posix.dirname(path), decodeURIComponent(address));
  const links = Object.fromEntries(all('a').map((node) => [textIn(node), resolve(attribute(node, 'href'))]));
  return { nodes, all, attribute, resolve, links, text: textIn(all('main')[0]) };
}

/** Writes an archive to memory. */
export async function archiveOf(site, settings) {
  const { output, diagnostics } = await save(site, 'site', { to: html, ...settings });
  const files = {};
  for (const member of output.members) files[member.path] = await textOfContent(member);
  return { files, diagnostics, page: (path) => readPage(path, files[path]) };
}
