import type { SchemaHost } from '@listport/caml';

export const DEFAULT_LANGUAGE = 1033;

/** The kinds of object that a grant can be on, by their numbers. */
export const GRANT_OBJECTS = ['web', 'list', 'item'] as const;

export const MANIFEST_HOST: SchemaHost = { encodesDocuments: true };

/** The bits of a view's flags. */
export const VIEW_FLAGS = {
  html: 0x1,
  tabular: 0x4,
  hidden: 0x8,
  grid: 0x800,
  recurrence: 0x2000,
  chart: 0x20000,
  calendar: 0x80000,
  mobile: 0x800000,
  gantt: 0x4000000,
} as const;
