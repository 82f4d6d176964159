// The script of an archive's search page. It loads the parts under search/ one by one, and looks through them as they come.
import { fold, wordsOf } from '../display/words.js';
import type { SearchEntry } from './entry.js';

const [SHOWN_AT_FIRST, AROUND_A_WORD] = [50, 90];

const input = document.querySelector('input')!;
const [status, found, more] = ['status', 'found', 'more'].map((id) => document.getElementById(id)!) as [
  HTMLElement,
  HTMLElement,
  HTMLElement,
];
const entries: { entry: SearchEntry; title: string; text: string }[] = [];
const parts = Number(status.dataset.parts);
let [loaded, failed, shown] = [0, 0, SHOWN_AT_FIRST];

function element(name: string, text: string, more: object = {}): HTMLElement {
  return Object.assign(document.createElement(name), { textContent: text }, more);
}

function drawn(
  { entry: [href, title, list, whole], text }: (typeof entries)[number],
  words: readonly string[],
): HTMLElement {
  const at = Math.max(...words.slice(0, 1).map((word) => text.indexOf(word)), 0);
  const [start, end] = [Math.max(at - AROUND_A_WORD, 0), at + 2 * AROUND_A_WORD];
  const excerpt = `${start > 0 ? '…' : ''}${whole.slice(start, end)}${end < whole.length ? '…' : ''}`;
  const entry = element('li', '');
  entry.append(
    element('a', title, { href }),
    ' ',
    element('span', list, { className: 'muted' }),
    element('p', excerpt),
  );
  return entry;
}

function show(): void {
  const words = wordsOf(input.value);
  const hasAll = (test: (word: string) => boolean): boolean => words.length > 0 && words.every(test);
  const matching = entries.filter(({ title, text }) => hasAll((word) => title.includes(word) || text.includes(word)));
  const byTitle = new Set(matching.filter(({ title }) => hasAll((word) => title.includes(word))));
  const ranked = [...byTitle, ...matching.filter((each) => !byTitle.has(each))];
  found.replaceChildren(...ranked.slice(0, shown).map((each) => drawn(each, words)));
  more.hidden = ranked.length <= shown;
  const count = `${ranked.length.toLocaleString('en')} ${ranked.length === 1 ? 'result' : 'results'}`;
  status.textContent = [
    words.length === 0 ? 'Type some words, in any order.' : `${count}${loaded < parts ? ' so far' : ''}.`,
    failed > 0 ? `${failed} of the files in the folder "search" could not be read.` : '',
  ].join(' ');
}

function loadNext(): void {
  if (loaded === parts) return show();
  const script = element('script', '', { src: `search/${loaded + 1}.js` });
  const go = ({ type }: Event): void => {
    failed += Number(type === 'error');
    if (++loaded % 10 === 1) show();
    loadNext();
  };
  script.addEventListener('load', go);
  script.addEventListener('error', go);
  document.head.append(script);
}

Object.assign(globalThis, {
  addToSearch(part: SearchEntry[]): void {
    for (const entry of part) entries.push({ entry, title: fold(entry[1]), text: fold(entry[3]) });
  },
});
input.value = new URLSearchParams(location.search).get('q') ?? '';
input.addEventListener('input', () => {
  shown = SHOWN_AT_FIRST;
  show();
});
// Back then returns to the same search.
input.addEventListener('change', () =>
  history.replaceState(null, '', `?${new URLSearchParams({ q: input.value }).toString()}`),
);
more.addEventListener('click', () => {
  shown += 4 * SHOWN_AT_FIRST;
  show();
});
input.focus();
loadNext();
