// Tables that say which attributes an element must have, and what their values look like.
import { attributeOf, type XmlElement } from './tree.js';

/** What an attribute's value must be: in words, and as a test. */
export interface AttributeForm {
  what: string;
  fits(text: string): boolean;
}

const words = (text: string): string[] => text.trim().split(/\s+/);

export const matching = (what: string, pattern: RegExp): AttributeForm => ({
  what,
  fits: (text) => pattern.test(text),
});

/** `choices` are set apart by spaces. */
export function oneOf(choices: string, { anyCase = false }: { anyCase?: boolean } = {}): AttributeForm {
  const fold = (text: string): string => (anyCase ? text.toLowerCase() : text);
  const allowed = new Set(words(choices).map(fold));
  return { what: `one of ${words(choices).join(', ')}`, fits: (text) => allowed.has(fold(text)) };
}

/** A manifest repeats the IDs of its list and its web on each item, and comparing is quicker than testing. */
function remembering(form: AttributeForm): AttributeForm {
  let lastFit: string | undefined;
  return {
    what: form.what,
    fits(text): boolean {
      if (text !== lastFit && !form.fits(text)) return false;
      lastFit = text;
      return true;
    },
  };
}

/** Finds the attributes of elements that are absent or have a wrong form. */
export class AttributeChecker {
  readonly #required: Map<string, string[]>;
  readonly #forms: Map<string, AttributeForm>;
  /** The same by element and attribute, for the elements that have forms of their own. */
  readonly #ownForms = new Map<string, Map<string, AttributeForm>>();

  /** `required` is by element. A form is for each of the names before it: `Name` on any element, or `Element.Name` on one. */
  constructor(
    required: Readonly<Record<string, string>>,
    forms: readonly (readonly [names: string, form: AttributeForm])[],
  ) {
    this.#required = new Map(Object.entries(required).map(([name, attributes]) => [name, words(attributes)]));
    this.#forms = new Map(
      forms.flatMap(([names, form]) => words(names).map((name) => [name, remembering(form)] as const)),
    );
    for (const [name, form] of this.#forms) {
      const [owner = '', attribute] = name.split('.');
      if (attribute) this.#ownForms.set(owner, new Map(this.#ownForms.get(owner)).set(attribute, form));
    }
  }

  /** Returns the names of the required attributes that an element lacks. */
  missing(source: XmlElement): string[] {
    return this.#required.get(source.name)?.filter((name) => attributeOf(source, name) === undefined) ?? [];
  }

  /** Returns a sentence for each attribute of an element that has a wrong form. */
  faults({ name, attributes }: XmlElement): string[] {
    const faults: string[] = [];
    const own = this.#ownForms.get(name);
    for (const key in attributes) {
      const value = attributes[key]!;
      const form = own?.get(key) ?? this.#forms.get(key);
      if (form && !form.fits(value)) faults.push(`${key}="${value.slice(0, 60)}" on <${name}> is not ${form.what}.`);
    }
    return faults;
  }
}

/** Returns the elements whose key an earlier one has, each with that key. */
export function repeatedBy(
  sources: readonly XmlElement[],
  keyOf: (source: XmlElement) => string | undefined,
): [XmlElement, string][] {
  const seen = new Set<string>();
  return sources.flatMap((source): [XmlElement, string][] => {
    const key = keyOf(source);
    return key !== undefined && seen.size === seen.add(key).size ? [[source, key]] : [];
  });
}
