// Replaces the tokens whose meaning the template itself gives. Those of the target site, such as {site}, stay.
import { readXmlPart } from '@listport/archive';
import { readResx } from '@listport/caml/embedding';
import { checkLimit, ListportError, type Context, type Place } from '@listport/core/adapter-kit';
import { childOf, childrenOf, positionOf, textOf, type XmlElement } from '@listport/xml';
import { mapTexts } from '../format/trees.js';
import type { Documents } from './documents.js';

const TOKEN = /\{(parameter|resource|res|loc|localize|localization|listurl|fieldtitle):([^{}]*)\}/gi;
/** A text that tokens make is at most this share of the longest value. */
const SHARE_OF_LIMIT = 64;

/** Returns a token in one spelling: `{Loc:Title}` gives `resource:title`. */
export function tokenKey(kind: string, name: string): string {
  return `${kind.replace(/^(res|loc).*/i, 'resource')}:${name}`.toLowerCase();
}

export class Tokens {
  /** The tokens that were met and that the template gives no meaning, as they were spelled, by their keys. */
  readonly unknown: Map<string, string> = new Map();
  readonly #meanings = new Map<string, { text: string; place?: Place; isResolved?: boolean }>();

  private constructor(readonly context: Context) {}

  static async read({ outer, template, store, context }: Documents): Promise<Tokens> {
    const tokens = new Tokens(context);
    for (const parameter of childrenOf(childOf(outer, 'Preferences', 'Parameters'), 'Parameter')) {
      const text = textOf(parameter);
      // A required parameter with no value is given when the template is applied.
      if (text !== '' || parameter.attributes.Required !== 'true')
        tokens.define('parameter', parameter.attributes.Key ?? '', text, positionOf(parameter));
    }
    const localizations = childOf(outer, 'Localizations');
    const language = localizations?.attributes.DefaultLCID ?? template.attributes.TemplateCultureInfo;
    const languages = childrenOf(localizations, 'Localization');
    const main = languages.find(({ attributes }) => attributes.LCID === language) ?? languages[0];
    // The main language is read last, so the others only fill its gaps.
    for (const each of main ? [...languages.filter((other) => other !== main).reverse(), main] : []) {
      const name = tokens.resolve(each.attributes.ResourceFile ?? '');
      const member = await store.find(name, positionOf(each));
      if (!member)
        context.report('input-skipped', `The resource file "${name}" is absent.`, { place: positionOf(each) });
      else
        for (const [key, text] of readResx(await readXmlPart(member, context)))
          tokens.define('resource', key, text, { part: member.path });
    }
    // A loop is an error even where nothing uses it, as the engine would never end on it.
    for (const key of tokens.#meanings.keys()) tokens.#meaningOf(key, []);
    return tokens;
  }

  define(kind: string, name: string, text: string, place?: Place): void {
    this.#meanings.set(tokenKey(kind, name), { text, place });
  }

  /** `open` are the tokens whose meaning this text is a part of. */
  resolve(text: string, open: readonly string[] = []): string {
    if (!text.includes('{')) return text;
    let length = text.length;
    const resolved = text.replace(TOKEN, (token: string, kind: string, name: string) => {
      const meaning = this.#meaningOf(tokenKey(kind, name), open);
      if (meaning === undefined) this.unknown.set(tokenKey(kind, name), token);
      length += (meaning?.length ?? 0) * SHARE_OF_LIMIT;
      checkLimit(this.context.limits, 'valueLength', length, `The text that ${token} stands for`);
      return meaning ?? token;
    });
    if (resolved === text) return text;
    // One token can give the name in another: {listurl:{parameter:List}}.
    const step = `text ${text}`;
    if (open.includes(step)) throw this.#loop([...open, step], undefined);
    return this.resolve(resolved, [...open, step]);
  }

  resolveElement(source: XmlElement): XmlElement {
    return mapTexts(source, (text) => this.resolve(text));
  }

  #meaningOf(key: string, open: readonly string[]): string | undefined {
    const meaning = this.#meanings.get(key);
    if (!meaning || meaning.isResolved) return meaning?.text;
    if (open.includes(key)) throw this.#loop([...open, key], meaning.place);
    checkLimit(this.context.limits, 'nesting', open.length, 'The depth of tokens', meaning.place);
    Object.assign(meaning, { text: this.resolve(meaning.text, [...open, key]), isResolved: true });
    return meaning.text;
  }

  #loop(steps: readonly string[], place: Place | undefined): ListportError {
    const chain = steps.filter((step) => !step.startsWith('text ')).map((key) => `{${key}}`);
    return new ListportError(
      'content-invalid',
      `A token refers to itself: ${chain.join(' → ') || steps.at(-1)!.slice(5, 80)}.`,
      {
        place,
        remedy: 'Give one of those a value that does not name the others.',
      },
    );
  }
}
