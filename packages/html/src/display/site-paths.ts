// Finds what an address in a site's own content leads to.
import { allWebs, joinPath, type Site } from '@listport/core/adapter-kit';
import { SAFE_ADDRESS, type Target } from './links.js';

/** Stands for the server of a site whose address is not known. */
const NO_HOST = 'http://unknown.invalid';
const ITEM_FORM = /^(.*?)(?:\/forms)?\/(?:dispform|editform)\.aspx$/;
const SITE_TOKEN = /^(~site(collection)?|\{site(collection)?\})(?=\/)/i;

function keyOf(path: string): string {
  return `/${path}`.normalize().toLowerCase().replace(/\/+/g, '/').replace(/\/$/, '');
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

export class SitePaths {
  readonly #targets = new Map<string, Target>();
  readonly #origin: string | undefined;
  readonly #root: string;

  constructor(site: Site) {
    this.#origin = site.url && URL.canParse(site.url) ? new URL(site.url).origin : undefined;
    this.#root = site.web.url.replace(/\/$/, '');
    for (const web of allWebs(site)) {
      for (const path of ['', 'default.aspx']) this.add(joinPath(web.url, path), { to: 'home' });
      for (const { id: list, url, views, folders } of web.lists) {
        const add = (path: string, more: object = {}): void =>
          this.add(joinPath(web.url, url, path), { to: 'list', list, ...more });
        for (const path of ['', 'AllItems.aspx', 'Forms/AllItems.aspx']) add(path);
        for (const view of views) if (view.url) add(view.url, view.isDefault ? {} : { view: view.title });
        for (const { path, system } of folders) if (path && !system) add(path, { folder: path });
      }
    }
  }

  /** Notes what lies at a path from the server's root. */
  add(path: string, target: Target): void {
    this.#targets.set(keyOf(path), target);
  }

  /** Returns what an address names in the site, or else its absolute form if that is safe. `folder` is the path of where it stands. */
  resolve(address: string, folder: string): Target | string | undefined {
    const own = address.trim().replace(SITE_TOKEN, this.#root);
    const base = `${this.#origin ?? NO_HOST}${`/${folder}/`.replace(/\/+/g, '/').split('/').map(encodeURIComponent).join('/')}`;
    if (own === '' || /^(#|\\\\)/.test(own) || !URL.canParse(own, base)) return undefined;
    const url = new URL(own, base);
    const target = /^https?:$/.test(url.protocol) ? this.#find(url) : undefined;
    const isOwnHost = url.hostname === new URL(base).hostname;
    // With no address known, any host may be the site's. Its front page is then too little to go by.
    if (target && (isOwnHost || (!this.#origin && target.to !== 'home'))) return target;
    return url.origin !== NO_HOST && SAFE_ADDRESS.test(url.href) ? url.href : undefined;
  }

  #find({ pathname, search }: URL): Target | undefined {
    const path = keyOf(decoded(pathname));
    const parameters = new Map([...new URLSearchParams(search)].map(([name, value]) => [name.toLowerCase(), value]));
    const holder = this.#targets.get(ITEM_FORM.exec(path)?.[1] ?? '\0');
    if (holder?.to === 'list') return { to: 'item', list: holder.list, id: Number(parameters.get('id')) };
    const folder = parameters.get('rootfolder') ?? parameters.get('sourcedoc') ?? parameters.get('id');
    return (folder?.startsWith('/') ? this.#targets.get(keyOf(folder)) : undefined) ?? this.#targets.get(path);
  }
}
