// Runs queries, formulas and recurrences over the model.
export {
  calendarFields,
  readCalendar,
  RECURRENCE_FIELDS,
  startsOf,
  type Calendar,
  type CalendarEvent,
  type CalendarSettings,
} from './calendar/events.js';
export { type Recurrence } from './calendar/recurrence.js';
export { calculateColumns } from './formula/calculate.js';
export { parseFormula } from './formula/parse.js';
export { printFormula, type Formula } from './formula/syntax.js';
export { queryableFields, type Column } from './run/columns.js';
export { compileQuery, validateQuery, type CompiledQuery, type Group } from './run/compile.js';
export { type QuerySettings } from './run/environment.js';
export { ITEM_FIELDS } from './run/item-fields.js';
export { baseNameOf, encodedAddress, leafName, MODERATION_STATES, versionNumber } from './run/item-facts.js';
export { keepMatching } from './run/keep-matching.js';
export { compareKeys, keyKindOf, keysOf, type Key } from './run/keys.js';
export { type Position } from './run/order.js';
export { placeAt } from './run/places.js';
export { viewQuery } from './run/saved.js';
export { type Total } from './run/totals.js';
