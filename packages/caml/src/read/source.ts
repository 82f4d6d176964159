import {
  createSite,
  createWeb,
  rememberAsRead,
  splitPath,
  type Content,
  type Context,
  type File,
  type Item,
  type List,
  type Site,
  type User,
} from '@listport/core/adapter-kit';
import type { SchemaHost } from '../schema/host.js';
import { PropertyReader, type Property } from '../values/properties.js';
import { ListContent } from './rows.js';

/** The site that a template is being read into. */
export class TemplateSource {
  readonly site: Site = createSite(createWeb());
  readonly #users = new Map<number, User>();
  readonly #contents: ListContent[] = [];

  constructor(
    readonly host: SchemaHost,
    readonly context: Context,
  ) {}

  addList(list: List): ListContent {
    const content = new ListContent(list, this.#users, this.host, this.context);
    this.site.web.lists.push(list);
    this.#contents.push(content);
    return content;
  }

  /** Adds a file at a path in the site, to the list at that address if there is one. */
  addFile(target: string, content: Content, properties: Property[] = []): { file: File; item?: Item } {
    const holder = this.#contents
      .filter(({ list }) => target.toLowerCase().startsWith(`${list.url.toLowerCase()}/`))
      .sort((a, b) => b.list.url.length - a.list.url.length)[0];
    if (holder) return holder.addFile(target.slice(holder.list.url.length + 1), content, properties);
    const file = { ...splitPath(target), content };
    this.site.web.files.push(file);
    return { file };
  }

  async finish(): Promise<void> {
    PropertyReader.addLoginUsers(
      this.#contents.map(({ properties }) => properties),
      this.#users,
    );
    for (const content of this.#contents) await content.finish();
    this.site.users = [...this.#users.values()].map((user) => rememberAsRead(user));
  }
}
