import {
  asRead,
  carry,
  isFromVersion1,
  isUnedited,
  nativeOf,
  rememberAsRead,
  type Carried,
} from '@listport/core/adapter-kit';
import { parseXml } from '../reader.js';
import type { XmlElement, XmlNode } from '../tree.js';
import { markRestored, restoreVersion1, type Version1Writer } from '../version-1/restore.js';
import type { PairingRules } from './keys.js';
import { mergeElements } from './merge.js';
import { withPlaceholders } from './placeholders.js';

/** How to keep an element. */
export interface Keeping {
  /** Tells the sources apart, for a node that has several. */
  slot?: string;
  /** The elements in the source that are kept elsewhere: on nodes of their own, or as extras. */
  apart?: readonly XmlNode[];
  /** What the writer must know of where the node stood, to generate it as it was. */
  surroundings?: object;
  /** Writes the source as it will stand in the output. A text is much quicker to store, for what there is a million of. */
  asText?: (source: XmlElement) => string;
  /** The node goes into a spool next, and is not used again. */
  isSpooledNext?: boolean;
}

const MAIN_SLOT = 'xml';

/**
 * Makes an XML format lossless. Its reader keeps on each node the element that the node was read from. Its writer
 * gets that element back, with the node's edits carried over.
 */
export class Sources {
  readonly #format: string;
  readonly #rules: PairingRules;
  readonly #version1: Version1Writer;

  /** `version1` is for a format that stored nodes in version 1 of the JSON form. */
  constructor(format: string, rules: PairingRules, version1: Version1Writer = { rules, defaults: {} }) {
    this.#format = format;
    this.#rules = rules;
    this.#version1 = version1;
  }

  /** Keeps an element on a node, and records the node as read. Call it once the node is complete. */
  keep<T extends Carried>(
    node: T,
    source: XmlElement,
    { slot = MAIN_SLOT, apart, surroundings, asText, isSpooledNext }: Keeping = {},
  ): T {
    const kept = apart?.length ? withPlaceholders(source, new Set(apart), this.#rules) : (asText?.(source) ?? source);
    const sources: Record<string, XmlElement | string> = Object.assign({}, this.#all(node));
    sources[slot] = kept;
    return rememberAsRead(carry(node, this.#format, { sources }), surroundings, isSpooledNext);
  }

  /** Returns a node's source if that is kept as text, and nothing in the node has changed. */
  uneditedText(node: Carried): string | undefined {
    const source = this.#all(node)?.[MAIN_SLOT];
    return typeof source === 'string' && isUnedited(node) ? source : undefined;
  }

  /** Returns the element that a node keeps, which may hold placeholders. */
  of(node: Carried | undefined, slot: string = MAIN_SLOT): XmlElement | undefined {
    const source = this.#all(node)?.[slot];
    return typeof source === 'string' ? parseXml(source) : source;
  }

  /**
   * Returns a node's source with its edits, or `generated` if it has no source. `generateAsRead` must make the same
   * kind of element as `generated`, of the node as it was read.
   */
  restore<T extends Carried>(
    node: T,
    generated: XmlElement,
    generateAsRead: (was: T) => XmlElement,
    slot: string = MAIN_SLOT,
  ): XmlElement {
    const source = this.of(node, slot);
    if (source) return markRestored(mergeElements(source, generateAsRead(asRead(node)), generated, this.#rules));
    const native = nativeOf(node, this.#format);
    return native && isFromVersion1(node) ? restoreVersion1(generated, native, slot, this.#version1) : generated;
  }

  /** As `restore`, for an element that depends on nothing but its node. */
  write<T extends Carried>(node: T, generate: (node: T) => XmlElement, slot: string = MAIN_SLOT): XmlElement {
    return this.restore(node, generate(node), generate, slot);
  }

  #all(node: Carried | undefined): Record<string, XmlElement | string> | undefined {
    return nativeOf<{ sources: Record<string, XmlElement | string> }>(node, this.#format)?.sources;
  }
}
