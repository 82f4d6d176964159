import { templateRequirements, withoutRequirements } from '@listport/caml/embedding';
import { listed, ListportError, type Extra, type Site, type Transform } from '@listport/core/adapter-kit';
import { childOf, childrenOf, type XmlElement } from '@listport/xml';
import { carriedParts, dataOf, DEPLOYMENT } from '../format/native.js';

const bare = (text: string | undefined): string | undefined => text?.replace(/^\{|\}$/g, '').toLowerCase();

/** Takes entries out of Requirements.xml, and with each feature its activation. */
function withoutEntries(site: Site, dropped: ReadonlySet<XmlElement>): Site {
  const features = new Set([...dropped].map(({ attributes }) => bare(attributes.Id)));
  const isActivation = (element: XmlElement): boolean =>
    childOf(element, 'Feature') !== undefined && features.has(bare(childOf(element, 'Feature')?.attributes.Id));
  const extras = site.extras?.flatMap((extra): Extra[] => {
    const { element } = extra.format === DEPLOYMENT ? dataOf(extra) : {};
    if (element?.name !== 'Requirements') return element && isActivation(element) ? [] : [extra];
    const children = childrenOf(element).filter((requirement) => !dropped.has(requirement));
    return [{ ...extra, data: { element: { ...element, children } } }];
  });
  return { ...site, extras };
}

/**
 * Takes a requirement out of an export or a template, by its ID or its name. For a feature, its activation goes too.
 *
 * @example convert({ …, transforms: [dropRequirement('PublishingSite')] })
 */
export function dropRequirement(idOrName: string): Transform {
  const isMeant = (...names: (string | undefined)[]): boolean => names.map(bare).includes(bare(idOrName));
  return async (site, context) => {
    const entries = carriedParts(site, 'Requirements.xml').flatMap((root) => childrenOf(root));
    const ofTemplate = await templateRequirements(site, context);
    const dropped = new Set(entries.filter(({ attributes }) => isMeant(attributes.Id, attributes.Name)));
    const features = new Set(ofTemplate.filter(({ id, name }) => isMeant(id, name)).map(({ id }) => id));
    if (dropped.size + features.size === 0) {
      const names = [
        ...entries.map(({ attributes }) => attributes.Name ?? ''),
        ...ofTemplate.map(({ id, name }) => name ?? id),
      ];
      throw new ListportError('content-invalid', `The package has no requirement "${idOrName}".`, {
        remedy: `Its requirements are: ${listed(names, 30) || 'none'}.`,
      });
    }

    const mended = await withoutRequirements(withoutEntries(site, dropped), features, context);
    const count = dropped.size + mended.count;
    if (count > 0) context.report('repaired', `The requirement "${idOrName}" is dropped.`, { count });
    else
      context.report(
        'option-unused',
        `"${idOrName}" defines a list of the template, so --drop-requirement changed nothing.`,
      );
    return mended.site;
  };
}
