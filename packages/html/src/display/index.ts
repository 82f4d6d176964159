// How lists look to people. The archive and the web app both draw with this, and each says where its links lead.
export { agendaOf, type Agenda, type AgendaMonth } from './agenda.js';
export { fileKind, filesOf, formatBytes, type FileKind, type ItemFile } from './files.js';
export { isNumeric } from './format.js';
export { ListDisplay, type ShownColumn } from './list-display.js';
export { type Links, type Target } from './links.js';
export { Markup, markup } from './markup.js';
export { SiteDisplay } from './site-display.js';
export { Threads } from './threads.js';
export { keepsOrder, namedViews, tableColumns, totalText, wholeQuery } from './views.js';
export { fold, wordsOf } from './words.js';
