import { itemName, joinPath, listed, type Context, type Item, type List } from '@listport/core/adapter-kit';

/** Finds the thumbnails and previews whose picture is gone. Those of `a.jpg` are `_t/a_jpg.jpg` and `_w/a_jpg.jpg`. */
export class Previews {
  readonly #orphans = new Map<string, string>();

  constructor(readonly list: List) {
    for (const { folder, name } of list.files) {
      const path = joinPath(folder, name);
      if (/(^|\/)_[tw]$/.test(folder)) this.#orphans.set(path.toLowerCase(), path);
    }
  }

  note(item: Item): void {
    if (this.#orphans.size === 0) return;
    const name = `${itemName(item)?.replace(/\.(?=[^.]*$)/, '_')}.jpg`;
    for (const folder of ['_t', '_w']) this.#orphans.delete(joinPath(item.folder, folder, name).toLowerCase());
  }

  reportOrphans({ report }: Context): void {
    if (this.#orphans.size === 0) return;
    report('copy-stale', `The package has previews of pictures that it lacks: ${listed(this.#orphans.values())}.`, {
      place: { list: this.list.title },
      remedy: "Remove them from the list's files, if they must not be passed on.",
    });
  }
}
