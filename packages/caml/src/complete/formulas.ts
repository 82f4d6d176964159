// Formulas of another format mean the same in SharePoint, or give way to their values.
import {
  calculationOf,
  namesInFormula,
  type Context,
  type Field,
  type List,
  type Site,
} from '@listport/core/adapter-kit';
import { calculateColumns } from '@listport/query';
import { builtInSince } from '../built-in/fields.js';
import { holdsText } from '../values/text.js';
import { isFromCaml } from './fields.js';

const LONGEST_FORMULA = 1024;
/** SharePoint refuses a formula that names a field of these types. An item's ID is not known when it is first saved. */
const UNUSABLE_TYPES = [
  'longText',
  'richText',
  'binary',
  'choices',
  'lookup',
  'lookups',
  'person',
  'people',
  'link',
  'term',
  'terms',
  'attachments',
];

/** Returns the first of the fields in a formula that SharePoint cannot calculate with. */
function unusableField(
  formula: string,
  fields: readonly Field[],
  planned: ReadonlyMap<Field, Field>,
): Field | undefined {
  return namesInFormula(formula, fields).used.find((field) => {
    const next = planned.get(field) ?? field;
    return UNUSABLE_TYPES.includes(next.type) || next.shows === 'id' || (holdsText(next) && !holdsText(field));
  });
}

/** Says which field a formula names that its list lacks. Only a default or a rule knows who the user is. */
function absentField(formula: string, list: List, isCalculation: boolean): string | undefined {
  const words = isCalculation ? /^today$/i : /^(today|me)$/i;
  const name = namesInFormula(formula, list.fields).unknown.find((each) => !words.test(each) && !builtInSince(each));
  return name === undefined ? undefined : `The list has no field ${name}.`;
}

/** Says why SharePoint cannot have a sound formula of another format, if it cannot. */
function objectionTo(
  formula: string,
  list: List,
  planned: ReadonlyMap<Field, Field>,
  calculated: Field | undefined,
): string | undefined {
  const unusable = unusableField(formula, list.fields, planned);
  if (unusable) return `SharePoint cannot calculate with "${unusable.title}".`;
  if (formula.length > LONGEST_FORMULA) return 'It is longer than SharePoint allows.';
  return absentField(formula, list, calculated !== undefined);
}

/** Returns a list in which each formula that SharePoint would refuse is taken out. A calculation leaves its values. */
export async function withoutRefusedFormulas(
  list: List,
  planned: ReadonlyMap<Field, Field>,
  { site, isNative }: { site: Site; isNative: boolean },
  context: Context,
): Promise<List> {
  const { faultOfFormula } = await import('@listport/query/faults');
  const isRefused = (owner: Field | undefined, formula: string | undefined, what: string): boolean => {
    if (!formula) return false;
    const calculated = what === 'formula' ? owner : undefined;
    // SharePoint has taken a formula that is CAML already, but the fields that it names may have stayed behind.
    const objection =
      owner && isFromCaml(owner)
        ? !isNative && !formula.includes('$Resources:') && absentField(formula, list, false)
        : (objectionTo(formula, list, planned, calculated) ?? faultOfFormula(formula, list.fields, calculated));
    if (!objection) return false;
    const outcome = what === 'formula' ? ' Its values are written.' : '';
    context.report(
      'definition-changed',
      `Not written: the ${what} of "${(owner ?? list).title}". ${objection}${outcome}`,
      {
        place: { list: list.title, field: owner?.name },
        kind: 'warning',
      },
    );
    return true;
  };
  const fields = list.fields.map((field): Field => {
    const changes = {
      ...(field.type === 'calculated' && isRefused(field, field.formula, 'formula') && { formula: undefined }),
      ...(isRefused(field, field.validation?.formula, 'rule') && { validation: undefined }),
      ...(isRefused(field, field.defaultFormula, 'default') && { defaultFormula: undefined }),
    };
    return Object.keys(changes).length > 0 ? { ...field, ...changes } : field;
  });
  const validation = isRefused(undefined, list.validation?.formula, 'rule') ? undefined : list.validation;
  if (validation === list.validation && fields.every((field, index) => field === list.fields[index])) return list;

  // The server calculates the formulas that stay, so only the others need values.
  const only = list.fields.filter((field, index) => field.type === 'calculated' && !calculationOf(fields[index]!));
  const alone = { ...site, web: { ...site.web, webs: [], lists: [list] } };
  const [calculated = list] = (await calculateColumns({ only })(alone, context)).web.lists;
  return { ...list, fields, validation, items: calculated.items };
}
