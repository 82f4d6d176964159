import { ListportError } from '../diagnostics/error.js';

const REMEDY = 'The JSON Schema is @listport/core/schema.json.';

interface SchemaFault {
  instancePath: string;
  keyword: string;
  message: string;
  params: { additionalProperty?: string; allowedValue?: unknown; allowedValues?: unknown[] };
}

/** A check that ajv compiled. It leaves its findings on itself. */
export type SchemaCheck = ((value: unknown) => boolean) & { errors?: SchemaFault[] | null };

/** Returns the error for a value that breaks the schema. `pointer` says where the value is in its document. */
export function schemaError(
  check: SchemaCheck,
  value: unknown,
  pointer: string,
  remedy: string = REMEDY,
): ListportError | undefined {
  if (check(value)) return undefined;
  // A union fails once for each member. The fault that got furthest in is the one that was meant.
  const weight = ({ instancePath, keyword }: SchemaFault): number =>
    instancePath.split('/').length * 2 - Number(['const', 'enum', 'anyOf'].includes(keyword));
  const fault = check.errors?.reduce((best, next) => (weight(next) > weight(best) ? next : best));
  // A field whose type was edited often still has a setting of its old type, and then fits no member of the union.
  const owner = fault?.instancePath.replace(/\/type$/, '');
  const stray = check.errors?.findLast(
    ({ instancePath, params }) => instancePath === owner && params.additionalProperty,
  );
  if (stray && owner !== fault?.instancePath) {
    const message = `${pointer}${owner} has an unknown type, or a key that its type lacks (${stray.params.additionalProperty}).`;
    return new ListportError('content-invalid', message, { remedy });
  }
  const detail = fault?.params.additionalProperty ?? fault?.params.allowedValues?.join(', ');
  return new ListportError(
    'content-invalid',
    `${pointer}${fault?.instancePath ?? ''} ${fault?.message ?? 'is not valid'}${detail ? ` (${detail})` : ''}.`,
    { remedy },
  );
}
