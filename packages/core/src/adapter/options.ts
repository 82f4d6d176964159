// An adapter's options are a JSON Schema. Their types, the command's flags and the web app's controls all come from it.
import { ListportError } from '../diagnostics/error.js';
import type { Adapter, OptionDefinition } from './adapter.js';
import type { Context } from './context.js';

/** The schema of one option. These are all the keywords that count. */
export interface OptionSchema {
  readonly type: 'boolean' | 'string' | 'integer' | 'array';
  readonly description: string;
  /** When it applies. A `repair` applies whatever the output's format. */
  readonly 'x-use': OptionDefinition['use'];
  readonly enum?: readonly string[];
  readonly pattern?: string;
  /** Set on a text that front ends read from a file. */
  readonly contentMediaType?: string;
  /** An integer is a number of bytes, which the command line also takes as `24MB`. */
  readonly minimum?: number;
  readonly items?: { readonly type: 'string' };
}

/** The JSON Schema of an adapter's options. It allows others, as one object holds the options of every adapter. */
export interface OptionsSchema {
  readonly type: 'object';
  readonly properties: Readonly<Record<string, OptionSchema>>;
}

interface TypesOfOptions {
  boolean: boolean;
  string: string;
  integer: number;
  array: readonly string[];
}

/** The values that a schema allows. */
export type OptionValues<Schema extends OptionsSchema> = {
  readonly [Name in keyof Schema['properties']]?: Schema['properties'][Name] extends { enum: readonly (infer Choice)[] }
    ? Choice
    : TypesOfOptions[Schema['properties'][Name]['type']];
};

const CONTROLS = { boolean: 'boolean', string: 'string', integer: 'size', array: 'list' } as const;
const TYPES = { boolean: 'boolean', string: 'string', size: 'integer', list: 'array' } as const;

function mapValues<From, To>(record: Readonly<Record<string, From>>, change: (entry: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([name, entry]) => [name, change(entry)]));
}

/** Returns the flag or the control of each option in a schema. */
export function controlsOf({ properties }: OptionsSchema): Record<string, OptionDefinition> {
  return mapValues(properties, (option) => ({
    type: CONTROLS[option.type],
    use: option['x-use'],
    description: option.description,
    ...(option.enum && { choices: option.enum }),
    ...(option.contentMediaType && { isFile: true }),
  }));
}

/** An adapter can also describe its options by their controls alone. */
function schemaOf({ optionsSchema, options = {} }: Adapter): OptionsSchema {
  const properties = mapValues(options, ({ type, use, description, choices }): OptionSchema => ({
    type: TYPES[type],
    'x-use': use,
    description,
    enum: choices,
    minimum: type === 'size' ? 1 : undefined,
  }));
  return { type: 'object', properties: { ...properties, ...optionsSchema?.properties } };
}

/** A program will give a number where the command line gives its digits, and a size that it has divided. */
function normalised(value: unknown, { type }: OptionSchema): unknown {
  if (typeof value !== 'number') return value;
  return type === 'string' ? String(value) : Math.ceil(value);
}

/** Returns the options of a job that a schema describes, with their types. */
export function optionsIn<Schema extends OptionsSchema>(
  schema: Schema,
  { options }: Pick<Context, 'options'>,
): OptionValues<Schema> {
  const values = Object.entries(schema.properties).map(([name, option]) => [name, normalised(options[name], option)]);
  return Object.fromEntries(values) as OptionValues<Schema>;
}

function whatItTakes(option: OptionSchema): string {
  if (option.enum) return option.enum.join(', ');
  return option.pattern ? `a text that matches ${option.pattern}` : `a ${CONTROLS[option.type]}`;
}

/** Throws if an option has a value that its adapter's schema does not allow. */
export async function checkOptions(adapter: Adapter, { options }: Context): Promise<void> {
  for (const [name, option] of Object.entries(schemaOf(adapter).properties)) {
    if (options[name] === undefined) continue;
    const { checkOption } = await import('./option-check.generated.js');
    if (checkOption({ option, value: normalised(options[name], option) })) continue;
    throw new ListportError('usage', `"${String(options[name])}" is not a value of the option ${name}.`, {
      remedy: `It takes ${whatItTakes(option)}.`,
    });
  }
}
