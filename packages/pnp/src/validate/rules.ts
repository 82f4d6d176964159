import type { RuleReporter, Rules } from '@listport/core/adapter-kit';

const ON_SITE = 'Add it to the template, unless the site has it already.';

/** The rules that `validate` checks beside those of the package. */
export const RULES = {
  attribute: {
    requires: "Each element has the attributes that the schema requires, in the schema's forms.",
    remedy: 'Correct the element.',
  },
  element: {
    requires: 'A template and a list hold only the elements that the schema gives them, each once.',
    remedy: 'Correct the name, or join the two.',
  },
  duplicate: {
    requires: 'No two lists share a title or an address, and no two columns of one list or site a name or an ID.',
    remedy: 'Rename or remove one.',
  },
  'library-rows': {
    requires: 'A library has no rows. Its documents are files.',
    remedy: 'The engine skips them. Make each a File with Properties.',
  },
  value: {
    requires: "A lookup's value is IDs, and a link has one comma or semicolon at most.",
    remedy: 'The engine fails on the row, or splits the link wrongly. Correct the value.',
  },
  token: {
    requires: 'Each parameter and resource that a token names has a value.',
    remedy: 'Define it, or give it when the template is applied.',
    warning: true,
  },
  list: { requires: 'Each list that a token names is in the template.', remedy: ON_SITE, warning: true },
  'content-type': {
    requires: 'Each content type that a list takes is in the template.',
    remedy: ON_SITE,
    warning: true,
  },
  column: {
    requires: 'Each column that a value or a lookup names is in its list.',
    remedy: `The engine skips such values. ${ON_SITE}`,
    warning: true,
  },
} satisfies Rules;

export type Flag = RuleReporter<keyof typeof RULES>;
