// Writes a template for the release, and with the version, that the user has asked for.
import { ListportError, type Context, type Site } from '@listport/core/adapter-kit';
import { childOf, childrenOf, element, textOf, type XmlElement } from '@listport/xml';
import { withAttribute, withText } from '@listport/xml/kept';
import { ReleaseConverter } from '../releases/converter.js';
import { askedRelease, askedSchemaVersion, reportSchemaVersion } from '../releases/options.js';
import { majorOf, NEWEST_RELEASE, releaseName, releaseOf } from '../releases/releases.js';

/** Gives a part its last touches before it is written. `isGenerated` says that it has no source. */
export type Finish = (root: XmlElement, isGenerated: boolean) => XmlElement;

function refuse(version: string): never {
  throw new ListportError('usage', `No template has the version ${version}.`, {
    remedy: 'Write 12, 14, 15 or 16. For a .stp, 3 and 4 will do too.',
  });
}

/** Returns the manifest of a `.stp` or a `.wsp` with the version that stands for a schema version. */
function withVersion(root: XmlElement, version: string, context: Context): XmlElement {
  const release = releaseOf(version) ?? (releaseName(version) ? undefined : refuse(version));
  if (root.name === 'Solution') {
    const stated = release && majorOf(version) !== majorOf(release.build) ? release.schemaVersion : version;
    reportSchemaVersion('SharePointProductVersion', root.attributes.SharePointProductVersion, stated, context);
    return withAttribute(root, 'SharePointProductVersion', stated);
  }
  const stated = String((release ?? NEWEST_RELEASE).productVersion);
  const details = childOf(root, 'Details') ?? element('Details');
  reportSchemaVersion('ProductVersion', textOf(childOf(details, 'ProductVersion'))?.trim(), stated, context);
  const others = childrenOf(details).map((child) =>
    child.name === 'ProductVersion' ? withText(child, stated) : child,
  );
  const children = childOf(details, 'ProductVersion') ? others : [...others, element('ProductVersion', {}, [stated])];
  return { ...root, children: [{ ...details, children }, ...root.children.filter((child) => child !== details)] };
}

/** Applies `--sharepoint` and `--schema-version` to the parts of a template, and says what came of each. */
export class TemplateVersions {
  readonly #converter: ReleaseConverter | undefined;
  readonly #version: string | undefined;
  #hasManifest = false;
  #hadSource = false;

  constructor(
    site: Site,
    readonly context: Context,
  ) {
    const release = askedRelease(context);
    this.#converter = release && new ReleaseConverter(release, site);
    this.#version = askedSchemaVersion(site);
  }

  get isAsked(): boolean {
    return this.#converter !== undefined || this.#version !== undefined;
  }

  readonly finish: Finish = (given, isGenerated) => {
    this.#hadSource ||= !isGenerated;
    const root = this.#converter?.convert(given, { isGenerated }) ?? given;
    const hasSchemaOfItsOwn = childrenOf(root, 'ListInstance').some(({ attributes }) => attributes.CustomSchema);
    if (this.#converter?.release.year === 2007 && (hasSchemaOfItsOwn || childOf(root, 'WebTemplate')))
      this.#converter.noteDoubt(
        'a solution with CustomSchema or WebTemplate, which came with 2010. Write a .stp or a .cmp for it',
      );
    if (this.#version === undefined || !['Solution', 'ListTemplate', 'Web'].includes(root.name)) return root;
    this.#hasManifest = true;
    return withVersion(root, this.#version, this.context);
  };

  report(): void {
    this.#converter?.report(this.context, { wasAsked: true, hadRelease: this.#hadSource });
    if (this.#version !== undefined && !this.#hasManifest)
      this.context.report(
        'option-unused',
        'Only a .cmp, a .wsp and a .stp state a version, so --schema-version changed nothing.',
      );
  }
}
