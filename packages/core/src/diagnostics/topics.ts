import type { Diagnostic } from './diagnostic.js';

/**
 * What a diagnostic means to someone who wants their content. The first four are lost content, the gravest first.
 * `doubts` are guesses, `structure` is what organises content, and `internals` is the source's own machinery.
 */
export type Topic =
  | 'documents'
  | 'attachments'
  | 'versions'
  | 'values'
  | 'doubts'
  | 'remarks'
  | 'structure'
  | 'internals';

// A loss that is not named here, a plugin's too, is taken for lost values.
const LOSSES: Partial<Record<string, Topic>> = {
  'files-dropped': 'documents',
  'loose-files-dropped': 'documents',
  unrecovered: 'documents',
  'attachments-dropped': 'attachments',
  'versions-dropped': 'versions',
  'webs-dropped': 'structure',
  'site-columns-dropped': 'structure',
  'permissions-dropped': 'structure',
  'changes-dropped': 'structure',
  'extras-dropped': 'structure',
  'queries-dropped': 'structure',
  'views-dropped': 'structure',
  'folders-dropped': 'structure',
  'field-type-changed': 'structure',
  'field-settings-dropped': 'structure',
  'list-settings-dropped': 'structure',
};

const DOUBTS = new Set([
  'value-unparsed',
  'value-ambiguous',
  'row-doubtful',
  'day-ambiguous',
  'encoding-assumed',
  'formula-failed',
  'input-skipped',
  'unrecovered',
  'values-changed',
]);

/** Sorts a diagnostic under a topic. */
export function topicOf({ kind, code }: Pick<Diagnostic, 'kind' | 'code'>): Topic {
  if (kind === 'plumbing') return 'internals';
  if (kind === 'loss') return LOSSES[code] ?? 'values';
  return kind === 'warning' && DOUBTS.has(code) ? 'doubts' : 'remarks';
}

/** Says whether a diagnostic tells of content that is lost or doubtful. */
export function isAboutContent(diagnostic: Pick<Diagnostic, 'kind' | 'code'>): boolean {
  return !['remarks', 'structure', 'internals'].includes(topicOf(diagnostic));
}
