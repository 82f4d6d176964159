import { ListportError, listed, type Extra, type Transform } from '@listport/core/adapter-kit';
import { childOf, childrenOf, type XmlElement } from '@listport/xml';
import { carriedParts, dataOf, DEPLOYMENT } from '../format/native.js';

const bare = (text: string | undefined): string | undefined => text?.replace(/^\{|\}$/g, '').toLowerCase();

/**
 * Takes a requirement out of a package, by its ID or its name. For a feature, its activation goes too.
 *
 * @example convert({ …, transforms: [dropRequirement('PublishingSite')] })
 */
export function dropRequirement(idOrName: string): Transform {
  return (site, context) => {
    const requirements = carriedParts(site, 'Requirements.xml').flatMap((root) => childrenOf(root));
    const dropped = new Set(
      requirements.filter(({ attributes }) => [attributes.Id, attributes.Name].map(bare).includes(bare(idOrName))),
    );
    if (dropped.size === 0) {
      const names = listed(
        requirements.map(({ attributes }) => attributes.Name ?? ''),
        30,
      );
      throw new ListportError('content-invalid', `The package has no requirement "${idOrName}".`, {
        remedy: `Its requirements are: ${names || 'none'}.`,
      });
    }
    const features = new Set([...dropped].map(({ attributes }) => bare(attributes.Id)));
    const isActivation = (element: XmlElement): boolean =>
      childOf(element, 'Feature') !== undefined && features.has(bare(childOf(element, 'Feature')?.attributes.Id));
    const extras = site.extras?.flatMap((extra): Extra[] => {
      const { element } = extra.format === DEPLOYMENT ? dataOf(extra) : {};
      if (element?.name !== 'Requirements') return element && isActivation(element) ? [] : [extra];
      return [
        {
          ...extra,
          data: {
            element: { ...element, children: childrenOf(element).filter((requirement) => !dropped.has(requirement)) },
          },
        },
      ];
    });
    context.report('repaired', `The requirement "${idOrName}" is dropped.`, { count: dropped.size });
    return { ...site, extras };
  };
}
