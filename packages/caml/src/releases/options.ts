import {
  nativeOf,
  optionsIn,
  type Context,
  type OptionSchema,
  type OptionsSchema,
  type Site,
} from '@listport/core/adapter-kit';
import { RELEASES, type Release } from './releases.js';

/** The option that every writer of SharePoint's packages has, under the name `sharepoint`. */
export const SHAREPOINT_OPTION = {
  type: 'string',
  'x-use': 'write',
  enum: ['2007', '2010', '2013'],
  description: 'the release of SharePoint to write for',
} as const satisfies OptionSchema;

export const CAML_OPTIONS = {
  type: 'object',
  properties: { sharepoint: SHAREPOINT_OPTION },
} as const satisfies OptionsSchema;

/** Where a repair leaves word for the writer, on a site from any format. */
export const REPAIRS = 'deployment-repairs';

/** Returns the release that the user asked for. */
export function askedRelease(context: Context): Release | undefined {
  const { sharepoint } = optionsIn(CAML_OPTIONS, context);
  return sharepoint && RELEASES[sharepoint];
}

/** Returns the version that the user asked a package to state. */
export function askedSchemaVersion(site: Site): string | undefined {
  return nativeOf<{ schemaVersion: string }>(site, REPAIRS)?.schemaVersion;
}

/** Says what came of that wish. `name` is what the format calls its version. */
export function reportSchemaVersion(name: string, was: string | undefined, now: string, context: Context): void {
  if (was === now)
    context.report('option-unused', `The ${name} is ${now} already, so --schema-version changed nothing.`);
  else context.report('repaired', `The ${name} is set to ${now}.`);
}
