// The front page, and the two pages that belong to no list.
import {
  allQueries,
  counted,
  isAboutContent,
  joinPath,
  topicOf,
  type Diagnostic,
  type List,
  type Web,
} from '@listport/core/adapter-kit';
import { formatBytes } from '../display/files.js';
import { formatMoment } from '../display/format.js';
import { link, markup, type Markup, type Piece } from '../display/markup.js';
import { Page, type Archive } from './archive.js';
import { SUMS_FILE } from './files.js';
import { icon } from './rows.js';
import type { SearchData } from './search.js';

const FORMS = { table: 'List', library: 'Library', discussion: 'Discussion', calendar: 'Calendar' };
const [OTHER_FILES, QUERIES] = ['other-files.html', 'queries.html'];

const isSystem = ({ hidden, url }: List): boolean => hidden ?? /^_catalogs\//i.test(url);

function listCards(lists: readonly List[], page: Page): Markup {
  const cards = lists.map(({ id, title, description, items }) => {
    const facts = `${FORMS[page.archive.plan.lists.get(id)!.form]} · ${counted(items.count, 'item')}`;
    return markup`<li><strong>${link(page.href({ to: 'list', list: id }), title || 'List')}</strong><span class="muted">${facts}</span>${description && markup`<span>${description}</span>`}</li>`;
  });
  return markup`<ul class="cards">${cards}</ul>`;
}

function webSection(web: Web, trail: readonly string[], page: Page): Piece {
  const [system, own] = [web.lists.filter(isSystem), web.lists.filter((list) => !isSystem(list))];
  const [filled, empty] = [own.filter(({ items }) => items.count > 0), own.filter(({ items }) => items.count === 0)];
  const folded = (lists: List[], noun: string): Piece =>
    lists.length > 0 &&
    markup`<details${filled.length === 0 && ' open'}><summary>${counted(lists.length, noun)}</summary>${listCards(lists, page)}</details>`;
  return [
    markup`<h2>${trail.length === 0 ? 'Lists and libraries' : `Subsite: ${trail.join(' › ')}`}</h2>`,
    trail.length > 0 && web.description && markup`<p class="lines">${web.description}</p>`,
    filled.length > 0 && listCards(filled, page),
    folded(empty, 'empty list'),
    folded(system, 'hidden list'),
    web.webs.map((inner) => webSection(inner, [...trail, inner.title || inner.url], page)),
  ];
}

function lossesSection(diagnostics: readonly Diagnostic[]): Markup {
  const lines = (chosen: readonly Diagnostic[]): Markup[] =>
    [
      ...new Set(chosen.map(({ place, message }) => `${place.list === undefined ? '' : `${place.list}: `}${message}`)),
    ].map((line) => markup`<li>${line}</li>`);
  const told = diagnostics.filter(({ kind, code }) => kind !== 'note' || code === 'left-out');
  const content = lines(
    told.filter((each) => isAboutContent(each) || each.code === 'left-out' || /^lookup-/.test(each.code)),
  );
  const rest = told.filter((each) => !isAboutContent(each) && each.code !== 'left-out' && !/^lookup-/.test(each.code));
  const folded = (title: string, own: Markup[]): Piece =>
    own.length > 0 && markup`<details><summary>${title} (${own.length})</summary><ul>${own}</ul></details>`;
  return markup`<h2>What this archive does not hold</h2>
${content.length > 0 ? markup`<ul>${content}</ul>` : markup`<p>No document, attachment, version or value of the source is known to be missing.</p>`}
<p>Rich text keeps its words, structure, links and the site's own pictures. Its colours, fonts, scripts and embedded objects are gone.</p>
${folded('Structure, settings and changed names', lines(rest.filter((each) => topicOf(each) !== 'internals')))}
${folded("The server's own machinery", lines(rest.filter((each) => topicOf(each) === 'internals')))}`;
}

/** Writes the page of the files that have no item. */
export async function writeOtherFiles(archive: Archive, search: SearchData): Promise<void> {
  const page = new Page(archive, OTHER_FILES);
  const entries = archive.site.index.looseFiles.map(({ folder, name, content }, index) => {
    const href = page.href({ to: 'looseFile', index })!;
    search.add([href, name, 'Other files', folder]);
    return markup`<li>${icon(name)}${link(href, joinPath(folder, name))} <span class="muted">${formatBytes(content.size)}</span></li>`;
  });
  if (entries.length === 0) return;
  const body = markup`<h1>Other files</h1><p class="muted">These belong to no item of a list.</p><ul class="files">${entries}</ul>`;
  await page.write('Other files', [link(page.href({ to: 'home' }), 'Home')], body);
}

export async function writeQueries(archive: Archive): Promise<void> {
  const page = new Page(archive, QUERIES);
  const sections = allQueries(archive.site.site).map(
    ({ name, description, sql }) =>
      markup`<h2>${name}</h2>${description && markup`<p class="lines">${description}</p>`}<pre>${sql}</pre>`,
  );
  if (sections.length === 0) return;
  const body = markup`<h1>Saved queries</h1><p class="muted">This is their SQL. Their results are not in the archive.</p>${sections}`;
  await page.write('Saved queries', [link(page.href({ to: 'home' }), 'Home')], body);
}

/** It tells of all that is lost, so it is written last. */
export async function writeFront(archive: Archive): Promise<void> {
  const { context, title } = archive;
  const { site, index, givenTimeZone } = archive.site;
  const page = new Page(archive, 'index.html');
  const { inputs = [], formats = [] } = context.provenance ?? {};
  const timeZone = givenTimeZone ?? site.web.timeZone ?? 'UTC';
  const facts = {
    'Its address was': site.url ?? (site.web.url === '/' ? undefined : site.web.url),
    'Made from': inputs.length > 0 && `${inputs.join(', ')} (${formats.join(', ')})`,
    'First item': index.first && `${formatMoment(index.first, timeZone)} ${timeZone}`,
    'Last change': index.last && `${formatMoment(index.last, timeZone)} ${timeZone}`,
  };
  const [loose, queries] = [index.looseFiles.length, allQueries(site).length];
  const others = [
    loose > 0 && markup`<li>${link(page.to(OTHER_FILES), counted(loose, 'other file'))}</li>`,
    queries > 0 && markup`<li>${link(page.to(QUERIES), counted(queries, 'saved query'))}</li>`,
  ].filter(Boolean);
  const body = markup`<h1>${title}</h1>${site.web.description && markup`<p class="lines">${site.web.description}</p>`}
<p>This is a read-only archive of ${counted(archive.plan.lists.size, 'list')}, made with Listport. It needs no server and no network.</p>
<dl class="values">${Object.entries(facts).map(([name, text]) => text && markup`<dt>${name}</dt><dd>${text}</dd>`)}</dl>
<p class="notice"><strong>The source's permissions no longer apply.</strong> Whoever can open this folder can read all of it, with hidden lists and earlier versions.</p>
${webSection(site.web, [], page)}${others.length > 0 && markup`<h2>Also in the archive</h2><ul>${others}</ul>`}
${lossesSection((await context.finalDiagnostics?.()) ?? context.diagnostics())}
<h2>Checking it</h2><p>The documents are in the folder <code>files</code>. To see that no file has changed, run <code>sha256sum -c ${SUMS_FILE}</code> in this folder.</p>`;
  await page.write(title, [], body);
}
