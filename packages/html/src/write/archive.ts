// What the writers of all pages share: the plan, the addresses, and the frame around each page.
import { splitPath, type Context } from '@listport/core/adapter-kit';
import { fileKind } from '../display/files.js';
import type { Links, Target } from '../display/links.js';
import { markup, type Markup, type Piece } from '../display/markup.js';
import type { SiteDisplay } from '../display/site-display.js';
import type { Documents } from './documents.js';
import type { ArchiveFiles } from './files.js';
import type { Plan } from './plan.js';

/** Only the archive's own files load, and only its own script runs. From disk, some browsers take no file for 'self'. */
const POLICY = ["default-src 'none'", "style-src 'self' file:", "img-src 'self' file: data:", "base-uri 'none'"];
const SCRIPT_POLICY = "script-src 'self' file:";

const encodePath = (path: string): string => path.split('/').map(encodeURIComponent).join('/');

/** A page that is being written. Its links are relative to its own folder. */
export class Page implements Links {
  readonly #folder: string;
  readonly #up: string;
  readonly #known = new Map<string, string>();

  constructor(
    readonly archive: Archive,
    readonly path: string,
  ) {
    this.#folder = splitPath(path).folder;
    this.#up = '../'.repeat(path.split('/').length - 1);
  }

  /** Returns the address of one of the archive's files. */
  to(path: string): string {
    let address = this.#known.get(path);
    if (address === undefined) {
      const { folder, name } = splitPath(path);
      address = folder === this.#folder ? encodePath(name) : this.#up + encodePath(path);
      this.#known.set(path, address);
    }
    return address;
  }

  href(target: Target): string | undefined {
    const path = this.archive.pathOf(target);
    if (path === undefined) return undefined;
    return target.to === 'item' && this.archive.plan.itemsInAPage > 1
      ? `${this.to(path)}#item-${target.id}`
      : this.to(path);
  }

  picture(target: Target): ['src', string] | undefined {
    const path = this.archive.pathOf(target);
    return path !== undefined && fileKind(path) === 'picture' ? ['src', this.to(path)] : undefined;
  }

  /** Writes the page. `trail` leads from the front page to it. */
  async write(title: string, trail: readonly Piece[], body: Piece, hasScript: boolean = false): Promise<void> {
    const { files, title: siteTitle } = this.archive;
    const steps: Markup[] = trail.map((step) => markup`<li>${step}</li>`);
    const page = markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${[...POLICY, ...(hasScript ? [SCRIPT_POLICY] : [])].join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1"><meta name="referrer" content="no-referrer">
<title>${title === siteTitle ? title : `${title} – ${siteTitle}`}</title><link rel="stylesheet" href="${this.to('assets/listport.css')}"></head>
<body><header class="top"><a class="site" href="${this.to('index.html')}">${siteTitle}</a>
<form role="search" action="${this.to('search.html')}"><input type="search" name="q" aria-label="Search the archive" placeholder="Search"><button>Search</button></form></header>
<main>${steps.length > 0 && markup`<nav aria-label="Path"><ol class="trail">${steps}</ol></nav>`}
${body}
</main>${hasScript && markup`<script src="${this.to('assets/search.js')}"></script>`}</body></html>
`;
    await files.text(this.path, page.html);
  }
}

export class Archive {
  readonly title: string;

  constructor(
    readonly site: SiteDisplay,
    readonly plan: Plan,
    readonly documents: Documents,
    readonly files: ArchiveFiles,
    readonly context: Context,
  ) {
    this.title = site.site.web.title || context.provenance?.inputs.join(', ') || 'Archive';
  }

  pathOf(target: Target): string | undefined {
    if (target.to === 'home') return 'index.html';
    if (target.to === 'person') return undefined;
    if (target.to === 'looseFile') return this.documents.loose[target.index];
    if (target.to === 'file') return this.documents.pathOf(target.list, target.id, target.index);
    const list = this.plan.lists.get(target.list);
    if (!list) return undefined;
    if (target.to === 'item') {
      const position = this.site.index.lists.get(target.list)?.positions.get(target.id);
      return position === undefined ? undefined : list.itemPages[Math.floor(position / this.plan.itemsInAPage)];
    }
    const tab = list.tabs.find(({ title }) => title === target.view) ?? list.tabs[0]!;
    return `${list.folders.get(target.folder ?? '\0') ?? tab.stem}.html`;
  }
}
