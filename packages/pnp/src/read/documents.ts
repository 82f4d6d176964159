// Reads the templates of an input into one element, with what they include. Rows and files wait in spools.
import { readXmlPart } from '@listport/archive';
import {
  checkLimit,
  decodeBytes,
  ListportError,
  readBytes,
  Spool,
  type Context,
  type Member,
  type Place,
} from '@listport/core/adapter-kit';
import { childOf, childrenOf, descendantsOf, element, positionOf, type XmlElement, type XmlNode } from '@listport/xml';
import { combine } from '../format/combine.js';
import { isTemplate, pathInTemplate } from '../format/package.js';
import { NAMESPACE, OLDEST_VERSION, VERSION, versionOf } from '../format/schema.js';
import { without } from '../format/trees.js';
import type { Store } from './store.js';

const XINCLUDE = /^http:\/\/www\.w3\.org\/200[13]\/XInclude$/;
/** Stands in the tree for a run of elements that are in a spool. */
const SPOOLED = '#spooled';
/** What an include costs against the limit of elements, beside its own. Opening a file is the slow part. */
const WEIGHT_OF_INCLUDE = 200;

/** An element, and where it stands. */
export interface Placed {
  source: XmlElement;
  place: Place;
}

const isInclude = ({ name, namespace }: XmlElement): boolean => name === 'include' && XINCLUDE.test(namespace ?? '');

/** Every version's namespace becomes the one that is written, so that parts of several can stand together. */
function useOneNamespace(given: XmlElement): void {
  if (versionOf(given.namespace)) given.namespace = NAMESPACE;
  for (const name in given.attributes) {
    const value = given.attributes[name];
    if (name.startsWith('xmlns') && (versionOf(value) ?? XINCLUDE.test(value!))) delete given.attributes[name];
  }
}

export class Documents {
  /** The `Provisioning` element, without its templates. */
  outer: XmlElement = element('Provisioning');
  /** All the templates, as one. */
  template: XmlElement = element('ProvisioningTemplate');
  /** The oldest schema among them, and the file of the first. */
  version: string = '';
  fileName: string = '';
  readonly #spools: Spool<Placed>[] = [];
  /** The files that a template deploys or includes, which are no templates in their own right. */
  readonly #named = new Set<string>();
  #elements = 0;

  private constructor(
    readonly store: Store,
    readonly context: Context,
  ) {}

  static async read(store: Store, context: Context): Promise<Documents> {
    const documents = new Documents(store, context);
    await documents.#readAll();
    return documents;
  }

  /** Gives the children of an element, those in spools too. */
  async *children(parent: XmlElement | undefined, name: string): AsyncGenerator<Placed> {
    for (const source of childrenOf(parent)) {
      if (source.name === name) yield { source, place: positionOf(source) };
      if (source.name !== SPOOLED || source.attributes.of !== name) continue;
      for await (const each of this.#spools[Number(source.attributes.index)]!) yield each;
    }
  }

  /** Returns the templates, with those first that can name the others. */
  async #candidates(): Promise<Member[]> {
    const { members, origin } = this.store;
    const found: Member[] = [];
    for (const member of members) if (origin.lone ?? (await isTemplate(member))) found.push(member);
    const rank = ({ path }: Member): number => (path === origin.main ? 0 : path.split('/').length);
    return found.sort((a, b) => rank(a) - rank(b) || (a.path < b.path ? -1 : 1));
  }

  async #readAll(): Promise<void> {
    const roots = new Map<Member, XmlElement>();
    const isNamed = ({ path }: Member): boolean => this.#named.has(path.toLowerCase());
    for (const member of await this.#candidates())
      if (!isNamed(member)) roots.set(member, await this.#readRoot(member));
    // A template can be read before the one that turns out to include it.
    const own = [...roots].filter(([member]) => !isNamed(member));
    const outers = own.map(([, root]) =>
      root.name === 'Provisioning' ? root : element('Provisioning', {}, [element('Templates', {}, [root])]),
    );
    if (outers.length === 0) throw new ListportError('part-missing', 'The package holds no template.');
    const templates = outers.flatMap((outer) =>
      childrenOf(outer, 'Templates').flatMap((each) => childrenOf(each, 'ProvisioningTemplate')),
    );
    this.fileName = own[0]![0].path;
    this.outer = combine(outers.map((outer) => without(outer, 'Templates')));
    if (templates.length > 0) this.template = combine(templates);
    if (templates.length > 1)
      this.context.report('definition-changed', `${templates.length} templates are merged into one site.`);
  }

  async #readRoot(member: Member): Promise<XmlElement> {
    this.store.used.add(member.path.toLowerCase());
    const root = await this.#parse(member, []);
    if (!/^Provisioning(Template)?$/.test(root.name) || root.namespace !== NAMESPACE) {
      throw new ListportError('format-unknown', 'This is not a PnP template. It may be a fragment of one.', {
        place: this.#placeOf(member),
      });
    }
    for (const templates of childrenOf(root, 'Templates')) {
      for (const reference of childrenOf(templates, 'ProvisioningTemplateFile')) {
        const [included] = await this.#include(reference.attributes.File ?? '', reference, [member.path]);
        if (typeof included !== 'object') continue;
        templates.children.push(
          ...(included.name === 'Provisioning' ? descendantsOf(included, 'ProvisioningTemplate') : [included]),
        );
      }
    }
    return root;
  }

  #placeOf(member: Member): Place {
    return this.store.origin.lone && member === this.store.members[0] ? {} : { part: member.path };
  }

  /** `open` are the files that include this one. */
  async #parse(member: Member, open: readonly string[]): Promise<XmlElement> {
    const place = this.#placeOf(member);
    const take = (source: XmlElement, ancestors: readonly XmlElement[]): boolean =>
      this.#take(source, ancestors.at(-1)!, place);
    const root = await readXmlPart(member, this.context, { place, take, positions: true });
    const version = versionOf(root.namespace);
    if (version && (this.version === '' || version < this.version)) this.version = version;
    if (version && (version < OLDEST_VERSION || version > VERSION)) {
      const message = `The schema ${version} is not among those from ${OLDEST_VERSION} to ${VERSION}, and is read as if it were.`;
      this.context.report('definition-unread', message, { place });
    }
    root.namespace ??= '';
    useOneNamespace(root);
    const holder = element('', {}, [root]);
    const all = descendantsOf(holder);
    checkLimit(
      this.context.limits,
      'elements',
      (this.#elements += all.length + WEIGHT_OF_INCLUDE),
      'The number of XML elements',
      place,
    );
    for (const parent of [holder, ...all].filter((each) => childrenOf(each).some(isInclude)))
      await this.#expand(parent, [...open, member.path]);
    return childrenOf(holder)[0] ?? root;
  }

  /** Moves a row or a file into the spool that ends its parent. */
  #take(source: XmlElement, parent: XmlElement, file: Place): boolean {
    useOneNamespace(source);
    const { name, attributes } = source;
    if (attributes.Src !== undefined) this.#named.add(pathInTemplate(attributes.Src)?.toLowerCase() ?? '');
    if ((name !== 'DataRow' && name !== 'File') || parent.name !== `${name}s` || descendantsOf(source).some(isInclude))
      return false;
    let last = parent.children.at(-1);
    if (typeof last !== 'object' || last.name !== SPOOLED) {
      last = element(SPOOLED, {
        of: name,
        index: this.#spools.push(new Spool(this.context.scratch, { holdsContent: () => false })) - 1,
      });
      parent.children.push(last);
    }
    this.#spools[Number(last.attributes.index)]!.add({ source, place: { ...file, ...positionOf(source) } });
    return true;
  }

  async #expand(parent: XmlElement, open: readonly string[]): Promise<void> {
    const children: XmlNode[] = [];
    for (const child of parent.children) {
      if (typeof child === 'string' || !isInclude(child)) children.push(child);
      else children.push(...(await this.#include(child.attributes.href ?? '', child, open)));
    }
    parent.children = children;
  }

  /** Each name is from the root of the package, and not from the file that has it. */
  async #include(name: string, include: XmlElement, open: readonly string[]): Promise<XmlNode[]> {
    const place = positionOf(include);
    const member = await this.store.find(name, place);
    if (!member) {
      const fallback = childOf(include, 'fallback');
      if (fallback) return childrenOf(fallback).map((each) => ({ ...each, namespace: each.namespace ?? NAMESPACE }));
      this.context.report('input-skipped', `The template includes "${name}", which is absent.`, {
        place,
        kind: this.context.isValidating ? 'error' : undefined,
        remedy: 'Put the file beside the template.',
      });
      return [];
    }
    if (open.some((path) => path.toLowerCase() === member.path.toLowerCase())) {
      throw new ListportError('content-invalid', `"${name}" includes itself: ${[...open, member.path].join(' → ')}.`, {
        place,
        remedy: 'Remove one of those includes.',
      });
    }
    this.#named.add(member.path.toLowerCase());
    return [
      include.attributes.parse === 'text'
        ? decodeBytes(await readBytes(member.open()))
        : await this.#parse(member, open),
    ];
  }
}
