import { REPAIRS } from '@listport/caml/embedding';
import {
  clampDates,
  keepLists,
  keepLookupTexts,
  latestVersions,
  mapUsers,
  showsLookupTexts,
  type Adapter,
  type Input,
  type Options,
  type Site,
  type Transform,
} from '@listport/core/adapter-kit';
import { calculateColumns } from '@listport/query';
import { readUserMap } from '@listport/tables';

/** What a user can ask of a conversion, beside its inputs and its output. */
export interface ConversionChoices {
  to: Adapter;
  /** The adapters whose repairs can be asked for. A repair applies whatever the output's format. */
  adapters: readonly Adapter[];
  options?: Options;
  /** The lists to keep. Without any, all are kept. */
  lists?: readonly string[];
  /** Picks the items to keep, while every list is still there for its lookups. */
  selection?: Transform;
  /** Gives the moment of `[Today]` in formulas, which can depend on the site's time zone. */
  now?: (site: Site) => Date | undefined;
  /** A CSV file that gives users other logins. */
  userMap?: Input;
  latestVersions?: boolean;
  clampDates?: boolean;
}

/** The repairs of what only SharePoint's packages state, with their flags. */
const PACKAGE_REPAIRS = { schemaVersion: '--schema-version', dropRequirement: '--drop-requirement' };

/** Says what comes of those repairs in a format that is not such a package. */
function repairsReporter(to: Adapter, options: Options): Transform {
  return (site, context) => {
    if (to.carries === 'all' && options.schemaVersion !== undefined)
      context.report('repaired', 'The schema version is noted, for when this file becomes a package.');
    for (const [name, flag] of Object.entries(PACKAGE_REPAIRS)) {
      if (options[name] !== undefined && !statesRequirements(to))
        context.report(
          'option-unused',
          `The format ${to.id} states no version and no requirements, so ${flag} changed nothing.`,
        );
    }
    return site;
  };
}

const statesRequirements = ({ carries }: Adapter): boolean => carries === 'all' || carries?.includes(REPAIRS) === true;

/** Returns the transforms that some choices ask for, in the order in which they must run. */
export async function conversionSteps(choices: ConversionChoices): Promise<Transform[]> {
  const { to, adapters, options = {}, lists = [], selection, now, userMap } = choices;
  const steps: Transform[] = [];
  // A lookup can show a calculated column of a list that is left out.
  if (showsLookupTexts(to) && (lists.length > 0 || now)) {
    steps.push((site, context) => calculateColumns({ now: now?.(site) })(site, context), keepLookupTexts());
  }
  if (selection) steps.push(selection);
  if (lists.length > 0) steps.push(keepLists(lists));
  if (userMap) steps.push(async (site, context) => mapUsers(await readUserMap(userMap, context))(site, context));
  if (choices.latestVersions) steps.push(latestVersions());
  if (choices.clampDates) steps.push(clampDates());
  if (Object.keys(PACKAGE_REPAIRS).some((name) => options[name] !== undefined))
    steps.push(repairsReporter(to, options));
  // A repair that cannot show in the output would only claim that it had.
  const applied = statesRequirements(to) ? options : { ...options, dropRequirement: undefined };
  for (const adapter of adapters) steps.push(...((await adapter.repairs?.(applied)) ?? []));
  return steps;
}
