import { counted, listed, topicOf, type Diagnostic, type Topic } from '@listport/core/adapter-kit';
import { diagnosticLines } from './diagnostics.js';

const SHOWN_PER_CODE = 4;
const LOST_CONTENT: readonly Topic[] = ['documents', 'attachments', 'versions', 'values'];
// Other notes are only in the full list. The user asked for these, or would be surprised without them.
const SHOWN_NOTES = new Set([
  'repaired',
  'series-written',
  'volumes-removed',
  'files-left',
  'day-assumed',
  'value-read',
]);
// Each of these is a count in one list, so that they add up.
const COUNTED_BY_LIST = new Set(['files-dropped', 'attachments-dropped', 'versions-dropped']);
const STRUCTURE_NAMES: Partial<Record<string, string>> = {
  'permissions-dropped': 'permissions',
  'field-type-changed': "some columns' types",
  'field-settings-dropped': "some columns' rules and defaults",
  'list-settings-dropped': "some lists' rules",
};

function groupsOf(diagnostics: readonly Diagnostic[], keyOf: (diagnostic: Diagnostic) => string): Diagnostic[][] {
  const groups = new Map<string, Diagnostic[]>();
  for (const diagnostic of diagnostics) {
    const key = keyOf(diagnostic);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(diagnostic);
  }
  return [...groups.values()];
}

const totalOf = (same: readonly Diagnostic[]): number => same.reduce((sum, { count }) => sum + count, 0);

/** Shows the first few diagnostics of one code, and a remedy that they share once. */
function firstLines(same: readonly Diagnostic[]): string[] {
  // Salvage promises an exact list of what was lost.
  const showsAll = same[0]?.code === 'unrecovered' || same.length <= SHOWN_PER_CODE + 1;
  const shown = showsAll ? same : same.slice(0, SHOWN_PER_CODE);
  const lines = shown.flatMap((diagnostic, index) => {
    // A note needs no action, so its remedy takes no line of its own.
    if (diagnostic.kind === 'note')
      return diagnosticLines(diagnostic)
        .map((line) => line.trim())
        .join(' ');
    const isRepeated = diagnostic.remedy === shown[index + 1]?.remedy;
    return diagnosticLines({ ...diagnostic, remedy: isRepeated ? undefined : diagnostic.remedy });
  });
  return showsAll ? lines : [...lines, `  … and ${same.length - shown.length} more (${same[0]?.code}).`];
}

/** Sums up the losses of one code over all lists, with their remedy on the same line. */
function lossLines(same: readonly Diagnostic[]): string[] {
  const [{ code, noun, remedy }] = same as [Diagnostic];
  const lists = listed(same.map(({ place }) => `"${place.list}"`));
  if (COUNTED_BY_LIST.has(code) && noun && remedy)
    return [`lost: ${counted(totalOf(same), noun)} in ${lists}. ${remedy}`];
  const subjects = same.flatMap(({ subject }) => subject ?? []);
  if (subjects.length < same.length) return firstLines(same);
  if (code === 'loose-files-dropped') return [`lost: ${listed(subjects)}. ${remedy}`];
  if (noun === 'hidden value')
    return [
      `lost: the values of ${counted(same.length, 'hidden column')} (${listed(subjects)}) in ${lists}. ${remedy}`,
    ];
  return firstLines(same);
}

function structureLine(structure: readonly Diagnostic[]): string[] {
  const nameOf = ({ code, noun }: Diagnostic): string => STRUCTURE_NAMES[code] ?? noun ?? code.replace(/-dropped$/, '');
  const names = groupsOf(structure, nameOf).map((same) => {
    const [first] = same as [Diagnostic];
    return nameOf(first) === first.noun ? counted(totalOf(same), first.noun) : nameOf(first);
  });
  return names.length > 0 ? [`Structure not kept: ${listed(names, 12)}.`] : [];
}

/** Sums diagnostics up: lost content first, then what needs a look, then one line each for structure and internals. */
export function summaryLines(diagnostics: readonly Diagnostic[]): string[] {
  const about = (topic: Topic): Diagnostic[] => diagnostics.filter((diagnostic) => topicOf(diagnostic) === topic);
  const byCode = (some: readonly Diagnostic[]): Diagnostic[][] => groupsOf(some, ({ kind, code }) => kind + code);
  const remarks = about('remarks').filter(({ kind, code }) => kind !== 'note' || SHOWN_NOTES.has(code));
  const documentsFirst = (a: Diagnostic, b: Diagnostic): number =>
    Number(b.code === 'files-dropped') - Number(a.code === 'files-dropped');
  const internals = "The source's own settings and bookkeeping are not kept. --verbose or --report lists everything.";
  return [
    ...LOST_CONTENT.flatMap((topic) => byCode(about(topic).sort(documentsFirst)).flatMap(lossLines)),
    ...byCode([...about('doubts'), ...remarks]).flatMap(firstLines),
    ...structureLine(about('structure')),
    ...(about('internals').length > 0 ? [internals] : []),
  ];
}

/** Sums up what reading found, for a command that writes no output and so loses no internals. */
export function findingLines(diagnostics: readonly Diagnostic[]): string[] {
  return summaryLines(diagnostics.filter((diagnostic) => topicOf(diagnostic) !== 'internals'));
}
