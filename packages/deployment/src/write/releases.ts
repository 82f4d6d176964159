// Which release of SharePoint a package is written for, and what that changes in it.
import {
  askedRelease,
  askedSchemaVersion,
  majorOf,
  NEWEST_RELEASE,
  ReleaseConverter,
  releaseOf,
  reportSchemaVersion,
  type Additions,
  type Release,
} from '@listport/caml/embedding';
import type { Context, Site } from '@listport/core/adapter-kit';
import { childOf, type AttributeValues, type XmlElement } from '@listport/xml';
import { deploymentNative } from '../format/native.js';
import { packageOrigin, SCHEMA_VERSION, statedVersion } from '../format/origin.js';

/** What the manifest and the other parts have gained since 2007, from the product notes of [MS-PRIMEPF] and from real exports. */
const ADDITIONS: Additions = {
  2010: {
    Site: ['UserCustomActions'],
    Web: words(`ThemedCssFolderUrl ClientTag UseSharedNavigation UIVersion IsMultilingual AlternateUICultures ExcludeFromOfflineClient
      OverwriteTranslationsOnChange UIVersionConfigurationEnabled SiteEventReceivers UserCustomActions Resources`),
    List: words(`ExcludeFromOfflineClient EnablePeopleSelector EnableResourceSelector NoThrottleListOperations DataSource
      DefaultItemOpenUseListSetting EnforceDataValidation PreserveEmptyValues StrictTypeCoercion ValidationFormula ValidationMessage
      DisableGridEditing HasUniqueRoleAssignments ReadOnlyUI DeletedViews DeletedContentTypes UserCustomActions Resources FieldIndexes
      ThumbnailSize WebImageHeight WebImageWidth`),
    ListItem: words('ProgId Order UserSolutionActivated EventReceivers'),
    Folder: words('ProgId SortBehavior'),
    ContentType: ['NextChildByte'],
    FieldTemplate: ['PushChangesToList'],
    Feature: words('Version IsUserSolutionFeature'),
    EventReceiver: words('Synchronization SolutionId'),
    Element: ['NameResource'],
    '*': ['WebPartIdProperty'],
    WebPart: words('Source Assembly Class SolutionId'),
    User: words('MobilePhone Flags'),
    ExportSettings: ['ExportFrontEndFileStreams'],
    SystemData: ['RootWebOnlyLists'],
    SchemaVersion: ['ObjectsProcessed'],
  },
  2013: {
    Web: words('AppInstanceId EnableMinimalDownload'),
    List: words(
      'NeedUpdateSiteClientTag Followable ForceDefaultContentType FetchPropertyBagForListView RestrictUserUpdates Modified',
    ),
    Feature: ['FeatureDefinitionScope'],
  },
  2016: { List: words('IncludedInMyFilesScope EnableManagedIndexes'), ExportSettings: ['IncludeAlerts'] },
};

/** The bits of a list's flags that each release knows. */
const KNOWN_FLAGS: Readonly<Record<number, bigint>> = { 2007: (1n << 43n) - 1n, 2010: (1n << 58n) - 1n };

function words(text: string): string[] {
  return text.split(/\s+/);
}

/** The release that a package is written for. */
export class Target {
  readonly release: Release;
  readonly #converter: ReleaseConverter;
  /** The user named the release. Only then is what came from a package converted. */
  readonly #wasAsked: boolean;

  /** The release is the one that the user has named, or that of the version to state, or else the newest. */
  static releaseFor(site: Site, context: Context): Release {
    return (
      askedRelease(context) ?? releaseOf(askedSchemaVersion(site) ?? statedVersion(site).Version) ?? NEWEST_RELEASE
    );
  }

  constructor(
    readonly site: Site,
    readonly context: Context,
  ) {
    this.release = Target.releaseFor(site, context);
    this.#wasAsked = askedRelease(context) !== undefined;
    this.#converter = new ReleaseConverter(this.release, site, ADDITIONS);
  }

  /** Says whether an item has to pass through `convert`. */
  changesItem(isFromPackage: boolean): boolean {
    return this.#converter.changesItems && (this.#wasAsked || !isFromPackage);
  }

  /** Returns an object or a part as the release has it. */
  convert(root: XmlElement, isFromPackage: boolean): XmlElement {
    const isItem = root.attributes.ObjectType === 'SPListItem';
    if ((isFromPackage && !this.#wasAsked) || (isItem && !this.#converter.changesItems)) return root;
    const converted = this.#converter.convert(root, { isGenerated: !isFromPackage });
    const [list, known] = [
      childOf(converted, 'List') ?? childOf(converted, 'DocumentLibrary'),
      KNOWN_FLAGS[this.release.year],
    ];
    if (list && known && /^\d+$/.test(list.attributes.Flags ?? ''))
      list.attributes = { ...list.attributes, Flags: String(BigInt(list.attributes.Flags!) & known) };
    return converted;
  }

  /** Returns the attributes of `SchemaVersion` that the user's options set. */
  schemaVersion(): AttributeValues {
    const { schemaVersion: Version, build: Build, siteVersion: SiteVersion } = this.release;
    const stated = statedVersion(this.site);
    const isOther = releaseOf(stated.Version) !== this.release || majorOf(stated.Build) > majorOf(Build);
    const sets = stated.Version === undefined || (this.#wasAsked && isOther);
    if (sets && stated.Version !== undefined) this.#converter.noteConverted('SchemaVersion');
    if (sets && majorOf(stated.Build) > majorOf(Build) && this.#hasFeatures())
      this.#converter.noteDoubt(
        'features of a later release. "listport inspect" lists them, and --drop-requirement takes one out',
      );

    const asked = askedSchemaVersion(this.site);
    if (asked) reportSchemaVersion('schema version', stated.Version, asked, this.context);
    if (asked && !SCHEMA_VERSION.test(asked))
      this.context.report(
        'import-doubtful',
        `No release has the schema version ${asked}, so validate will refuse it.`,
        {
          remedy: 'SharePoint 2013 and later state 15.0.0.0, and 2010 states 14.0.0.0.',
        },
      );
    return { ...(sets && { Version, Build, SiteVersion }), ...(asked && { Version: asked }) };
  }

  report(): void {
    this.#converter.report(this.context, {
      wasAsked: this.#wasAsked,
      hadRelease: deploymentNative(this.site) !== undefined,
    });
  }

  #hasFeatures(): boolean {
    return packageOrigin(this.site)?.requirements.some(({ kind }) => kind === 'feature') === true;
  }
}
