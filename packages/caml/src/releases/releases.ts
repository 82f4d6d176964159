/** What one release of SharePoint writes into its packages. */
export interface Release {
  year: number;
  /** Of a deployment package. [MS-PRIMEPF] 2.6.2.3 */
  schemaVersion: string;
  build: string;
  siteVersion: number;
  /** Which of a server's folders of templates a page comes from. It also numbers the user interface. [MS-PRIMEPF] 2.1.2.36 */
  setupPathVersion: number;
  /** Of a `.stp`. */
  productVersion: number;
  /** The version of .NET that its web parts run on. */
  runtime: string;
  /** A web part's type is a hash of its assembly's name, which holds the release. */
  viewWebPart: string;
  formWebPart: string;
}

export const RELEASES: Readonly<Record<'2007' | '2010' | '2013', Release>> = {
  2007: {
    year: 2007,
    schemaVersion: '12.0.10.0',
    build: '12.0.0.6421',
    siteVersion: 0,
    setupPathVersion: 3,
    productVersion: 3,
    runtime: 'v2.0.50727',
    viewWebPart: '2242cce6-491a-657a-c8ee-b10a2a993eda',
    formWebPart: '293e8d0e-486f-e21e-40e3-75bfb77202de',
  },
  2010: {
    year: 2010,
    schemaVersion: '14.0.0.0',
    build: '14.0.4762.1000',
    siteVersion: 0,
    setupPathVersion: 4,
    productVersion: 4,
    runtime: 'v2.0.50727',
    viewWebPart: '874f5460-71f9-fecc-e894-e7e858d9713e',
    formWebPart: '9f56656f-6aa3-0d55-a812-711bf65864ea',
  },
  2013: {
    year: 2013,
    schemaVersion: '15.0.0.0',
    build: '15.0.4569.1000',
    siteVersion: 15,
    setupPathVersion: 15,
    productVersion: 4,
    runtime: 'v4.0.30319',
    viewWebPart: 'a6524906-3fd2-ee4e-23ee-252d3c6e0dc9',
    formWebPart: '42fddde2-e0cf-c8ab-48b7-db1fcac0a917',
  },
};

/** What is written where nothing names a release. A later one takes its packages. */
export const NEWEST_RELEASE: Release = RELEASES[2013];

/** The web parts of SharePoint 2016 and later, which Listport reads and does not write. */
export const LATER_WEB_PARTS = {
  viewWebPart: '35aee725-be5b-7f5c-30f1-fb758cbc1310',
  formWebPart: '3417184e-0312-0308-7a02-a4b2ce7fa8aa',
} as const;

/** Returns the first number of a version such as `15.0.4569.1000`. */
export const majorOf = (version: string | undefined): number => Number.parseInt(version ?? '', 10);

/** Returns the release that a version, a build or a `SetupPathVersion` belongs to, if it is one that Listport writes. */
export function releaseOf(version: string | undefined): Release | undefined {
  const major = majorOf(version);
  return Object.values(RELEASES).find(({ build, setupPathVersion }) =>
    [majorOf(build), setupPathVersion].includes(major),
  );
}

/** Every release since 2016 has this first number. */
const LAST_MAJOR = 16;

/** Names the release of a version for people. */
export function releaseName(version: string | undefined): string | undefined {
  const release = releaseOf(version);
  if (release) return `SharePoint ${release.year}`;
  return majorOf(version) === LAST_MAJOR ? 'SharePoint 2016 or later' : undefined;
}
