import {
  isLookup,
  ListportError,
  mapRecords,
  mapWebs,
  type Site,
  type Transform,
  type Value,
} from '@listport/core/adapter-kit';
import { addressMover, below, pathOfAddress } from '../format/urls.js';

function mover(site: Site, origin: string | undefined, to: string): (url: string) => string {
  const old = pathOfAddress(site.url);
  const from = old.path !== undefined && below(old.path, site.web.url) !== undefined ? old.path : site.web.url;
  return addressMover([{ from, to }], old.origin, origin);
}

/**
 * Moves a site to another address, absolute or from the server's root. Links in values and rich text that point into
 * the site move with it.
 *
 * @example convert({ …, transforms: [moveSite('https://new.example/sites/archive')] })
 */
export function moveSite(address: string): Transform {
  const { origin, path } = pathOfAddress(address);
  if (path === undefined)
    throw new ListportError('usage', `"${address}" is not the address of a site.`, {
      remedy: 'Write https://host/sites/name, or /sites/name.',
    });
  return (site, context) => {
    const move = mover(site, origin, path);
    if (move(site.web.url) === site.web.url && (origin === undefined || origin === pathOfAddress(site.url).origin)) {
      context.report('option-unused', `The site is at ${address} already, so --site-url changed nothing.`);
      return site;
    }
    const value = (held: Value): Value => {
      if (held.type === 'link')
        return { ...held, value: move(held.value), text: held.text === held.value ? move(held.value) : held.text };
      return held.type === 'text'
        ? { ...held, value: held.value.replace(/(?<=<[^<>]{0,500}\s(?:href|src)=")[^"]*/gi, move) }
        : held;
    };
    const moved = mapWebs(mapRecords(site, { value }), (web) => ({
      ...web,
      url: move(web.url),
      lists: web.lists.map((list) => ({
        ...list,
        fields: list.fields.map((field) =>
          isLookup(field) && field.listUrl ? { ...field, listUrl: move(field.listUrl) } : field,
        ),
        views: list.views.map((view) => ({ ...view, url: view.url && move(view.url) })),
      })),
    }));
    context.report('repaired', `The site is moved to ${address}.`);
    return {
      ...moved,
      url: origin ? origin + path.replace(/\/$/, '') : site.url && move(site.url),
      grants: moved.grants.map((grant) => ({ ...grant, url: move(grant.url) })),
      changes: moved.changes.map((change) => ({ ...change, url: change.url && move(change.url) })),
    };
  };
}
