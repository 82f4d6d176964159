// A discussion board as threads. Each topic is a folder, and its replies are the items in that folder. A reply names
// the post that it answers in ParentItemID, or before SharePoint 2013 by the start of its ThreadIndex.
import {
  counted,
  entryOf,
  formatValue,
  itemPath,
  itemSpool,
  type Item,
  type Scratch,
  type Spool,
  type Stamps,
} from '@listport/core/adapter-kit';
import type { Links } from './links.js';
import type { ListDisplay } from './list-display.js';
import { link, markup, type Markup } from './markup.js';

/** The fields that place a post in its thread. */
export const THREAD_FIELDS: readonly string[] = ['ParentItemID', 'ThreadIndex'];
/** Each answer adds so many digits to a ThreadIndex. */
const STEP_OF_INDEX = 10;
const DEEPEST = 4;

interface Post extends Pick<Stamps, 'created' | 'author'> {
  id: number;
  position: number;
  /** The folder of its thread. */
  thread: string | undefined;
  parent: number;
  index: string;
}

/** A topic, with its replies in the order in which they were written. */
interface Thread {
  topic: Post;
  replies: Post[];
}

const byTime = (a: Post, b: Post): number =>
  (a.created?.value ?? '').localeCompare(b.created?.value ?? '', 'en') || a.id - b.id;
const lastOf = ({ topic, replies }: Thread): Post => replies.at(-1) ?? topic;

/** Returns a thread's posts with their depths, each answer after what it answers. */
function inReadingOrder({ topic, replies }: Thread): [post: Post, depth: number][] {
  const answers = new Map<Post, Post[]>();
  const [byId, byIndex] = [new Map([[topic.id, topic]]), new Map<string, Post>()];
  for (const reply of replies) {
    const parent = byId.get(reply.parent) ?? byIndex.get(reply.index.slice(0, -STEP_OF_INDEX)) ?? topic;
    if (!answers.get(parent)?.push(reply)) answers.set(parent, [reply]);
    byId.set(reply.id, reply);
    if (reply.index) byIndex.set(reply.index, reply);
  }
  const ordered: [Post, number][] = [];
  const waiting: [Post, number][] = [[topic, 0]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    ordered.push(next);
    for (const answer of (answers.get(next[0]) ?? []).toReversed()) waiting.push([answer, next[1] + 1]);
  }
  return ordered;
}

/** The threads of one discussion board. */
export class Threads {
  /** The one that was last written to comes first. */
  readonly #threads: Thread[] = [];
  readonly #byPost = new Map<number, Thread>();

  private constructor(
    readonly display: ListDisplay,
    private readonly items: Spool<Item>,
  ) {}

  static async of(display: ListDisplay, scratch: Scratch): Promise<Threads> {
    const threads = new Threads(display, itemSpool(scratch));
    const [byFolder, replies] = [new Map<string | undefined, Thread>(), [] as Post[]];
    for await (const item of display.list.items) {
      const text = (name: string): string => formatValue(entryOf(item.values, name));
      const { id, created, author, isFolder } = item;
      const position = threads.items.add({ ...item, native: undefined, versions: undefined });
      const thread = isFolder ? itemPath(item) : item.folder;
      const post = {
        id,
        created,
        author,
        position,
        thread,
        parent: Number(text('ParentItemID')),
        index: text('ThreadIndex'),
      };
      if (isFolder) byFolder.set(thread, threads.#start(post));
      else replies.push(post);
    }
    for (const reply of replies.sort(byTime)) {
      const thread = byFolder.get(reply.thread) ?? threads.#byPost.get(reply.parent);
      thread?.replies.push(reply);
      threads.#byPost.set(reply.id, thread ?? threads.#start(reply));
    }
    threads.#threads.sort((a, b) => byTime(lastOf(b), lastOf(a)));
    return threads;
  }

  /** The number of topics. */
  get count(): number {
    return this.#threads.length;
  }

  /** Draws a list of some of the topics. */
  topics(start: number, count: number, links: Links): Markup {
    const { display } = this;
    const entries = this.#threads.slice(start, start + count).map((thread) => {
      const [{ id, author, created }, last] = [thread.topic, lastOf(thread)];
      const title = link(
        links.href({ to: 'item', list: display.list.id, id }),
        display.site.labelOf(display.list.id, id),
      );
      const latest = last !== thread.topic && [', the last by ', display.byline(last.author, last.created, links)];
      return markup`<li><strong>${title}</strong><span class="muted">${display.byline(author, created, links)}</span><span class="muted">${counted(thread.replies.length, 'reply')}${latest}</span></li>`;
    });
    return markup`<ul class="topics">${entries}</ul>`;
  }

  /** Draws the thread of a topic. For a reply it draws a link to that. */
  async thread({ id }: Item, links: Links): Promise<Markup> {
    const { display } = this;
    const [thread, list] = [this.#byPost.get(id)!, display.list.id];
    if (thread.topic.id !== id) {
      const topic = link(
        links.href({ to: 'item', list, id: thread.topic.id }),
        display.site.labelOf(list, thread.topic.id),
      );
      return markup`<p>A reply in ${topic}</p>`;
    }
    const posts: Markup[] = [];
    for (const [post, depth] of inReadingOrder(thread)) {
      const item = await this.items.at(post.position);
      const attached = item.attachments?.length ? counted(item.attachments.length, 'attachment') : 'Details';
      const details = depth > 0 && [' · ', link(links.href({ to: 'item', list, id: post.id }), attached)];
      const body = display.richText(item, formatValue(entryOf(item.values, 'Body')), links);
      posts.push(
        markup`<li class="depth-${Math.min(depth, DEEPEST)}"><p class="muted">${display.byline(post.author, post.created, links)}${details}</p>${body}</li>`,
      );
    }
    return markup`<ol class="thread">${posts}</ol>`;
  }

  #start(topic: Post): Thread {
    const thread = { topic, replies: [] };
    this.#threads.push(thread);
    this.#byPost.set(topic.id, thread);
    return thread;
  }
}
