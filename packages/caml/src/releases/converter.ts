import { allLists, entryOf, listed, type Context, type Site } from '@listport/core/adapter-kit';
import type { XmlElement, XmlNode } from '@listport/xml';
import { changeAttributes } from '@listport/xml/kept';
import { builtInSince } from '../built-in/fields.js';
import { columnOf } from '../copies/lists.js';
import { majorOf, NEWEST_RELEASE, type Release } from './releases.js';
import { doubtsAbout, valueFor } from './values.js';

/** The attributes and children that elements have gained, by the year of the release that added them. `*` is any element. */
export type Additions = Readonly<Record<number, Readonly<Record<string, readonly string[]>>>>;

const CAML_ADDITIONS: Additions = {
  2010: {
    Field: [
      'EnforceUniqueValues',
      'RelationshipDeleteBehavior',
      'Validation',
      'LinkToItem',
      'LinkToItemAllowed',
      'ListItemMenuAllowed',
    ],
    List: ['BrowserFileHandling', 'NavigateForFormsPages'],
    MetaData: ['Validation'],
    View: ['XslLink', 'ParameterBindings', 'Mobile', 'TabularView'],
    WebPart: ['XslLink', 'ParameterBindings', 'Mobile'],
    Solution: ['SharePointProductVersion'],
  },
  2013: { '*': ['JSLink'], Field: ['FriendlyDisplayFormat'] },
};

/** What users would miss of those, if it says anything. */
const MISSED: Readonly<Record<string, string>> = {
  EnforceUniqueValues: 'unique columns',
  RelationshipDeleteBehavior: 'enforced relationships',
  Validation: 'validation rules',
  ValidationFormula: 'validation rules',
  UserCustomActions: 'custom actions',
  FieldIndexes: 'indexes of two columns',
};
const SAYS_NOTHING = /^(false|none|)$/i;

// These hold users' own text or XML, where the same names mean other things.
const OPAQUE = new Set(['XmlDocument', 'Customization', 'Properties', 'Where']);
const ASSEMBLY = /\bMicrosoft\.(?:SharePoint|Office)[\w.]*, ?Version=(\d+)/;

/** Returns the built-in fields that a site has and a release lacks. A name that a user's field has anywhere is not among them. */
function newerFields(site: Site, release: Release): Set<string> {
  const fields = allLists(site).flatMap((list) => list.fields);
  const names = new Set(fields.map(({ name }) => name).filter((name) => builtInSince(name) > release.year));
  for (const { name, builtIn } of fields) if (!builtIn) names.delete(name);
  return names;
}

/** Rewrites the XML of a package for one release of SharePoint, and tells what it changed and what it could not. */
export class ReleaseConverter {
  readonly #newerFields: Set<string>;
  readonly #newer = new Map<string, Set<string>>();
  readonly #converted = new Set<string>();
  readonly #dropped = new Set<string>();
  readonly #missed = new Set<string>();
  readonly #doubts = new Set<string>();
  /** Changes to what Listport has just generated are nothing to tell of. */
  #isGenerated = false;

  /** `additions` are those of the format that embeds the CAML. */
  constructor(
    readonly release: Release,
    readonly site: Site,
    additions: Additions = {},
  ) {
    this.#newerFields = newerFields(site, release);
    for (const [year, byElement] of [CAML_ADDITIONS, additions].flatMap((table) => Object.entries(table))) {
      if (Number(year) <= release.year) continue;
      for (const [owner, names] of Object.entries(byElement))
        this.#newer.set(owner, new Set([...(this.#newer.get(owner) ?? []), ...names]));
    }
  }

  /** Says whether the release's items can differ from those of the site. If not, there is no need to look at each. */
  get changesItems(): boolean {
    return this.release !== NEWEST_RELEASE || this.#newerFields.size > 0;
  }

  convert(root: XmlElement, { isGenerated = false }: { isGenerated?: boolean } = {}): XmlElement {
    this.#isGenerated = isGenerated;
    return this.#element(root);
  }

  /** Notes a change that the format has made itself. */
  noteConverted(name: string): void {
    this.#converted.add(name);
  }

  /** Notes something that the release may refuse. */
  noteDoubt(what: string): void {
    this.#doubts.add(what);
  }

  /** `wasAsked` says that the user chose the release. `hadRelease` says that the source was a package of this format. */
  report(context: Context, { wasAsked, hadRelease }: { wasAsked: boolean; hadRelease: boolean }): void {
    const target = `SharePoint ${this.release.year}`;
    for (const subject of this.#missed) {
      context.report('definition-changed', `Not written: ${subject}, which ${target} does not have.`, {
        kind: 'warning',
      });
    }
    if (this.#dropped.size > 0) {
      const message = `Not written: what ${target} does not have (${listed(this.#dropped, 12)}).`;
      context.report('release-differs', message);
    }
    if (!wasAsked) return;
    for (const doubt of [...this.#doubts, ...doubtsAbout(this.site, this.release)])
      context.report('import-doubtful', `${target} may refuse ${doubt}.`);
    if (this.#converted.size + this.#dropped.size > 0) {
      const changes = this.#converted.size > 0 ? ` These were converted: ${listed(this.#converted, 8)}.` : '';
      context.report('repaired', `The package is written for ${target}.${changes}`);
    } else if (hadRelease) {
      context.report('option-unused', `The package is for ${target} already, so --sharepoint changed nothing.`);
    }
  }

  #element(given: XmlElement): XmlElement {
    if (OPAQUE.has(given.name)) return given;
    const converted = changeAttributes(given, (value, name) => {
      if (this.#isNewer(given, name)) return this.#drop(name, !SAYS_NOTHING.test(value));
      return this.#text(given, name, value);
    });
    const children = given.children.flatMap((child): XmlNode | [] => {
      if (typeof child === 'string') return this.#text(given, given.name, child);
      if (this.#isNewer(given, child.name)) return this.#drop(child.name, child.children.length > 0) ?? [];
      const field = fieldNamedBy(child);
      if (field !== undefined && this.#newerFields.has(field)) return this.#drop(field, false) ?? [];
      return this.#element(child);
    });
    return { ...converted, children };
  }

  #isNewer({ name: owner }: XmlElement, name: string): boolean {
    const kind = owner === 'DocumentLibrary' ? 'List' : owner;
    return this.#newer.get(kind)?.has(name) === true || this.#newer.get('*')?.has(name) === true;
  }

  #drop(name: string, saysSomething: boolean): undefined {
    const subject = saysSomething ? entryOf(MISSED, name) : undefined;
    if (subject) this.#missed.add(subject);
    else if (!this.#isGenerated || this.#newerFields.has(name)) this.#dropped.add(name);
    return undefined;
  }

  #text(owner: XmlElement, name: string, text: string): string {
    if (/Assembly$/.test(name) && Number(ASSEMBLY.exec(text)?.[1]) > majorOf(this.release.build))
      this.#doubts.add("receivers or web parts that name a later release's code");
    const converted = valueFor(this.release, owner, name, text);
    if (converted !== text && !this.#isGenerated)
      this.#converted.add(name === 'Value' ? (owner.attributes.Name ?? name) : name);
    return converted;
  }
}

/** Returns the field that an element defines, refers to or holds a value of. */
function fieldNamedBy(given: XmlElement): string | undefined {
  return given.name === 'Field' || given.name === 'FieldRef' ? given.attributes.Name : columnOf(given);
}
