/** The bytes of a file. They are read only when asked for, and can be read again. */
export interface Content {
  readonly size: number;
  open(): AsyncIterable<Uint8Array>;
}

/** A named thing that only one format can hold, such as an Access form or a web part. */
export interface Extra {
  /** The ID of the adapter that can write it. */
  format: string;
  /** What a user would call it, in the singular: "form", "alert". */
  kind: string;
  name: string;
  /** True for machinery that a user would not miss. */
  plumbing?: boolean;
  /** True if only its name could be read, so that every format loses it. */
  unread?: boolean;
  /** Set on bytes that the reader could not place, which may be a user's file: the best path known for them. */
  saveAs?: string;
  content?: Content;
  data?: unknown;
}

/** What a node of the model carries for the format that it came from. */
export interface Carried {
  /** Spellings and settings that the model has no word for, by format. Treat them as opaque. */
  native?: Record<string, unknown>;
  extras?: Extra[];
}

/** Returns the extras of a node that belong to a format, and optionally to one kind. */
export function extrasOf(node: Carried, format: string, kind?: string): Extra[] {
  return node.extras?.filter((extra) => extra.format === format && (kind === undefined || extra.kind === kind)) ?? [];
}

/** Returns what a format carries on a node, or `undefined` if the node did not come from that format. */
export function nativeOf<T extends object>(node: Carried | undefined, format: string): Partial<T> | undefined {
  return node?.native?.[format] as Partial<T> | undefined;
}

/** Adds to what a format carries on a node, and returns the node. */
export function carry<T extends Carried>(node: T, format: string, native: object): T {
  // This runs several times for each item, and is much quicker than spreading with a computed key.
  const all: Record<string, unknown> = Object.assign({}, node.native);
  all[format] = Object.assign({}, nativeOf(node, format), native);
  node.native = all;
  return node;
}

/** Adds an extra to a node. */
export function addExtra(node: Carried, extra: Extra): void {
  (node.extras ??= []).push(extra);
}
