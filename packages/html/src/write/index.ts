import type { Context, Output, Site } from '@listport/core/adapter-kit';
import { calculateColumns } from '@listport/query';
import { agendaOf } from '../display/agenda.js';
import { SiteDisplay } from '../display/site-display.js';
import { Threads } from '../display/threads.js';
import { Archive } from './archive.js';
import { STYLE } from './assets.generated.js';
import { Documents } from './documents.js';
import { ArchiveFiles } from './files.js';
import { writeFront, writeOtherFiles, writeQueries } from './front.js';
import { writeItems, type Lead } from './items.js';
import { planArchive, presentOf, type ListPlan } from './plan.js';
import { SearchData } from './search.js';
import { writeAgenda, writeFolders, writeTopics, writeView } from './tabs.js';

const OWN_NAMES = /^(lists|files|search|other-files\.html|queries\.html)$/;

/** Writes the first tab of a list that is not read as a table, and returns what its items' pages start with. */
async function writeOwnTab(archive: Archive, plan: ListPlan): Promise<Lead | undefined> {
  const { display, form, tabs } = plan;
  const { scratch, report } = archive.context;
  if (form === 'discussion') {
    const threads = await Threads.of(display, scratch);
    await writeTopics(archive, plan, tabs[0]!, threads);
    return (item, page) => threads.thread(item, page);
  }
  if (form === 'calendar') {
    const agenda = await agendaOf(display, report);
    await writeAgenda(archive, plan, tabs[0]!, agenda);
    return (item, page) => agenda.lead(item, page);
  }
  if (plan.folders.size > 0) await writeFolders(archive, plan, tabs[0]!);
  return undefined;
}

export async function writeArchive(given: Site, output: Output, context: Context): Promise<void> {
  const stored = await SiteDisplay.of(given, context.givenTimeZone);
  const site = stored.withValuesOf(await calculateColumns({ now: presentOf(stored) })(given, context));
  const plan = await planArchive(site, context);

  const files = new ArchiveFiles(output);
  const documents = new Documents(files, context);
  for (const [id, { display, root }] of plan.lists)
    if (site.index.lists.get(id)!.hasFiles) await documents.addList(display.list, root);
  for (const file of site.index.looseFiles) await documents.addLoose(file);

  const archive = new Archive(site, plan, documents, files, context);
  const search = new SearchData(archive);
  for (const [id, list] of plan.lists) {
    const { title, description = '' } = list.display.list;
    search.add([search.page.href({ to: 'list', list: id })!, title, '', description]);
    const lead = await writeOwnTab(archive, list);
    for (const tab of list.tabs) if (tab.table) await writeView(archive, list, tab);
    await writeItems(archive, list, search, lead);
  }
  await writeOtherFiles(archive, search);
  await writeQueries(archive);
  await search.finish();
  await files.text('assets/listport.css', STYLE);
  await writeFront(archive);
  // What an older archive held must not outlive it, least of all a list that is now left out.
  if (output.removeOlder?.(OWN_NAMES, '../assets/listport.css').length)
    context.report('volumes-removed', 'Removed the pages and documents of the older archive.');
  await files.finish();
}
