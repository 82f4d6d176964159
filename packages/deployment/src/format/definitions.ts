import type { SchemaHost } from '@listport/caml';

export const DEFAULT_LANGUAGE = 1033;

/** The kinds of object that a grant can be on, by their numbers. */
export const GRANT_OBJECTS = ['web', 'list', 'item'] as const;

export const MANIFEST_HOST: SchemaHost = { encodesDocuments: true };
