import {
  isLookup,
  ListportError,
  mapCarriedStrings,
  mapRecords,
  mapWebs,
  type Site,
  type Transform,
  type Value,
} from '@listport/core';
import { below } from '../format/urls.js';

const ADDRESS = /^(https?:\/\/[^/?#]+)?(\/[^?#]*)?$/i;
// These belong to the server, wherever a site is.
const SERVER_PATHS = /^\/(_layouts|_vti_bin|_controltemplates|_windows)\//i;
const URL_KEY = /(Url|URL)$|^(Scope|Data)$/;

// Permissions write their addresses from the server's root, with no first slash.
const SLASHLESS_KEY = /^(WebUrl|RoleDefWebUrl|ObjectUrl|DirName)$/;

function mover(site: Site, origin: string | undefined, path: string): (url: string) => string {
  const [, oldOrigin, sitePath = '/'] = ADDRESS.exec(site.url ?? '') ?? [];
  const oldPath = site.url && below(sitePath, site.web.url) !== undefined ? sitePath : site.web.url;
  const movePath = (url: string): string | undefined => {
    const rest =
      url.startsWith('/') && !url.startsWith('//') && !SERVER_PATHS.test(url) ? below(oldPath, url) : undefined;
    return rest === undefined ? undefined : rest === '' ? path || '/' : `${path}/${rest}`;
  };
  return (url) => {
    const rest = oldOrigin === undefined ? undefined : below(oldOrigin, url);
    const moved = movePath(rest === undefined ? url : `/${rest}`);
    return moved === undefined ? url : rest === undefined ? moved : (origin ?? oldOrigin) + moved;
  };
}

/**
 * Moves a site to another address, absolute or from the server's root. Links in values and rich text that point into
 * the site move with it.
 *
 * @example convert({ …, transforms: [moveSite('https://new.example/sites/archive')] })
 */
export function moveSite(address: string): Transform {
  const [matched, origin, given = ''] = ADDRESS.exec(address) ?? [];
  if (!matched)
    throw new ListportError('usage', `"${address}" is not the address of a site.`, {
      remedy: 'Write https://host/sites/name, or /sites/name.',
    });
  const path = given.replace(/\/+$/, '');
  return (site, context) => {
    const move = mover(site, origin, path);
    const value = (held: Value): Value => {
      if (held.type === 'link')
        return { ...held, value: move(held.value), text: held.text === held.value ? move(held.value) : held.text };
      return held.type === 'text'
        ? { ...held, value: held.value.replace(/(?<=<[^<>]{0,500}\s(?:href|src)=")[^"]*/gi, move) }
        : held;
    };
    const moved = mapWebs(
      mapCarriedStrings(mapRecords(site, { value }), (text, key, owner) => {
        if (SLASHLESS_KEY.test(key) && !/^(\/|https?:)/i.test(text) && !('AlertType' in owner))
          return move(`/${text}`).slice(1);
        return URL_KEY.test(key) ? move(text) : text;
      }),
      (web) => ({
        ...web,
        url: move(web.url),
        lists: web.lists.map((list) => ({
          ...list,
          fields: list.fields.map((field) =>
            isLookup(field) && field.listUrl ? { ...field, listUrl: move(field.listUrl) } : field,
          ),
          views: list.views.map((view) => ({ ...view, url: view.url && move(view.url) })),
        })),
      }),
    );
    context.report('repaired', `The site is moved to ${address}.`);
    return {
      ...moved,
      url: origin ? origin + path : site.url && move(site.url),
      grants: moved.grants.map((grant) => ({ ...grant, url: move(grant.url) })),
      changes: moved.changes.map((change) => ({ ...change, url: change.url && move(change.url) })),
    };
  };
}
