// What a site from another format needs before it is a package, beside what any of SharePoint's formats needs.
import { CAML } from '@listport/caml/embedding';
import {
  allLists,
  contentOf,
  counted,
  isServerFile,
  mapItems,
  mapWebs,
  nativeOf,
  spellField,
  truncate,
  type Context,
  type Field,
  type Item,
  type List,
  type Site,
  type Validation,
} from '@listport/core/adapter-kit';
import { serverPage } from './pages.js';

const LONGEST_RULE = 1024;
const WIKI_PAGES = 119;

const isGallery = (list: List): boolean => nativeOf(list, CAML) !== undefined && /^_catalogs\//i.test(list.url);

/** Counts the files of a list that a user may have put there. */
async function usersFiles(list: List): Promise<number> {
  let count = list.files.filter((file) => !isServerFile(file, list)).length;
  for await (const { file } of list.items) if (file) count++;
  return count;
}

/** Leaves out a template's galleries, which every site has already. They stay if the user has chosen nothing else. */
export async function withoutGalleries(site: Site, context: Context): Promise<Site> {
  if (allLists(site).every(isGallery)) return site;
  for (const list of allLists(site).filter(isGallery)) {
    const count = await usersFiles(list);
    const files = count > 0 ? `, with ${counted(count, 'file')}` : '';
    context.report('lists-dropped', `Not written: the server's own list ${list.url}${files}.`, {
      place: { list: list.title },
      kind: count > 0 ? 'loss' : 'plumbing',
      remedy: count > 0 ? 'Get the files with --to folder, or write this list alone with --list.' : undefined,
    });
  }
  return mapWebs(site, (web) => ({ ...web, lists: web.lists.filter((list) => !isGallery(list)) }));
}

/** A column's rule is not asked of an empty value, and a list's is. */
function asListRule(field: Field, { formula }: Validation, list: List): string {
  const condition = formula.replace(/^\s*=/, '');
  return /\bISBLANK\s*\(/i.test(condition) ? condition : `OR(ISBLANK(${spellField(field, list.fields)}),${condition})`;
}

/** A manifest's schema has no place for a column's rule, so the columns' rules join the list's. */
export function withRulesJoined(list: List, context: Context): List {
  const ruled = list.fields.filter(({ validation }) => validation);
  if (ruled.length === 0) return list;
  const conditions = list.validation ? [list.validation.formula.replace(/^\s*=/, '')] : [];
  const messages = [list.validation?.message];
  const joined = (all: readonly string[]): string => (all.length > 1 ? `=AND(${all.join(',')})` : `=${all[0]}`);
  for (const field of ruled) {
    const [validation, place] = [field.validation!, { list: list.title, field: field.name }];
    const condition = asListRule(field, validation, list);
    if (joined([...conditions, condition]).length > LONGEST_RULE) {
      const message = `Not written: the rule ${validation.formula} of "${field.title}", as the list's rule has no room for it.`;
      context.report('field-settings-dropped', message, { place, kind: 'loss', remedy: 'A .wsp or a .stp keeps it.' });
      continue;
    }
    conditions.push(condition);
    messages.push(`${field.title}: ${validation.message ?? 'The value is not allowed.'}`);
    context.report('definition-changed', `The rule of "${field.title}" is written as a part of the list's rule.`, {
      place,
    });
  }
  const message = truncate(messages.filter(Boolean).join(' '), LONGEST_RULE);
  return { ...list, validation: conditions.length > 0 ? { formula: joined(conditions), message } : undefined };
}

/** Every item of a library must have a file. A template has none for a page that the server supplies. */
export function withDocuments(list: List, context: Context): List {
  if (list.kind !== 'library') return list;
  const reported = new Set<number>();
  const withFile = (item: Item): Item => {
    if (item.file ?? item.isFolder) return item;
    const { name = `Item ${item.id}`, created, modified, author, editor } = item;
    const file = { name, created, modified, author, editor };
    if (list.template === WIKI_PAGES && /\.aspx$/i.test(name))
      return { ...item, name: undefined, file: serverPage(file, 'DocumentTemplates\\wkpstd.aspx') };
    if (reported.size < reported.add(item.id).size) {
      context.report(
        'import-doubtful',
        'The source has the values of some documents and not their bytes. They are written as empty files.',
        {
          place: { list: list.title, item: item.id },
        },
      );
    }
    return { ...item, name: undefined, file: { ...file, content: contentOf('') } };
  };
  return { ...list, items: mapItems(list.items, withFile) };
}
