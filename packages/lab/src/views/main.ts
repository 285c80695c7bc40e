/** The page's frame: its title, the list of sheets, and the files that go in and out. */
import { gunzipSync, strToU8, unzipSync, zipSync } from 'fflate';
import { h } from '../../../diagram/page/dom.js';
import type { LabData, Sheet } from '../lab-data.js';
import { Desk } from './desk.js';
import { extensionOf } from '../workspace/file-type.js';
import { linkTo, sheetInLink } from '../workspace/link.js';
import { button, OUTCOMES, saveFile } from './parts.js';
import { LAST, Store } from '../workspace/store.js';

const embedded = (id: string): unknown => JSON.parse(document.getElementById(id)?.textContent ?? '');
const data = embedded('data') as LabData;
const LARGEST_FILE = 5 * 2 ** 20;
const isFree = data.mode === 'free';

const warning = h('p', { class: 'banner', role: 'alert', hidden: '' });
const notice = h('div', { 'aria-live': 'polite' });
const nav = h('nav', { 'aria-label': isFree ? 'Examples' : 'Problems' });
const progress = h('p', { class: 'quiet' });

const tell = (message: string): void =>
  notice.replaceChildren(
    h(
      'p',
      { class: 'banner row' },
      h('span', {}, message),
      button('Dismiss', () => notice.replaceChildren(), { class: 'small end' }),
    ),
  );

const store = new Store([data.mode, data.title], () => {
  warning.textContent =
    'This browser refuses storage, so your work is not saved. Use Download before you leave the page.';
  warning.hidden = false;
});
const worker = gunzipSync(strToU8(atob(embedded('worker') as string), true));
const desk = new Desk(
  data,
  URL.createObjectURL(new Blob([worker], { type: 'text/javascript;charset=utf-8' })),
  store,
  tell,
  showProgress,
);
let sheets = data.sheets;

/** Nothing, while the student has written nothing of their own. */
function answerTo({ id, starter }: Sheet): string | undefined {
  const { text = starter } = store.get(id);
  return text === starter || text.trim() === '' ? undefined : text;
}

function showProgress(): void {
  const outcomes = sheets.map((sheet) => {
    const { outcome } = store.get(sheet.id);
    return answerTo(sheet) === undefined ? { status: 'missing' as const, score: 0 } : outcome;
  });
  for (const [i, tab] of [...nav.children].entries()) {
    const [sign, name, mood] = outcomes[i] ? OUTCOMES[outcomes[i].status] : ['…', 'Not checked', 'calm'];
    tab.setAttribute('aria-current', String(sheets[i] === desk.sheet));
    tab.replaceChildren(
      ...(isFree ? [] : [h('span', { class: `sign ${mood}`, role: 'img', 'aria-label': name })]),
      sheets[i].title,
    );
    if (!isFree) (tab.firstChild as HTMLElement).textContent = sign;
  }
  const sum = (numbers: readonly (number | undefined)[]): number =>
    Number(numbers.reduce((a: number, b = 0) => a + b, 0).toFixed(2));
  const answered = `${sheets.filter(answerTo).length} of ${sheets.length} answered`;
  const points = `${sum(outcomes.map((outcome) => outcome?.score))} / ${sum(sheets.map(({ problem }) => problem?.points))} points`;
  progress.textContent = isFree ? '' : data.mode === 'practice' ? `${answered} · ${points}` : answered;
}

function open(sheet: Sheet): void {
  notice.replaceChildren();
  desk.open(sheet);
}

function listSheets(): void {
  const linked = isFree ? sheetInLink() : undefined;
  sheets = [...data.sheets, ...(linked ? [linked] : [])];
  nav.replaceChildren(...sheets.map((sheet) => button(sheet.title, () => open(sheet))));
  open(linked ?? sheets.find(({ id }) => id === store.get(LAST).text) ?? sheets[0]);
  nav.querySelector('[aria-current=true]')?.scrollIntoView({ block: 'nearest', inline: 'center' });
}

/** One file for each problem that has an answer, named as the grader wants it. */
function download(): void {
  if (isFree) return saveFile(desk.fileName + extensionOf(desk.answer.text), desk.answer.text);
  const files = sheets.flatMap((sheet) => {
    const text = answerTo(sheet);
    return text === undefined ? [] : [[sheet.id + extensionOf(text, sheet.problem?.extension), strToU8(text)] as const];
  });
  if (files.length === 0) return tell('There is nothing to hand in yet.');
  const name = `${data.title.replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '') || 'answers'}.zip`;
  saveFile(name, zipSync(Object.fromEntries(files)));
  tell(`${name} has your answers to ${files.length} of ${sheets.length} problems. Hand it in as it is.`);
}

/** A zip that Download saved brings back all its answers. */
async function openFile(file: File): Promise<void> {
  try {
    if (file.size > LARGEST_FILE) throw new Error(`${file.name} is larger than 5 MB.`);
    const content = new Uint8Array(await file.arrayBuffer());
    const isAnswer = ({ name, originalSize }: { name: string; originalSize: number }): boolean =>
      originalSize <= LARGEST_FILE && sheets.some(({ id }) => name.replace(/\.\w+$/, '') === id);
    const files =
      !isFree && /\.zip$/i.test(file.name) ? unzipSync(content, { filter: isAnswer }) : { [file.name]: content };
    const notes = [];
    for (const [name, bytes] of Object.entries(files)) notes.push(...(await desk.openFile(name, bytes)));
    const names = Object.keys(files).join(', ');
    tell(
      names
        ? [`Opened ${names}. Ctrl+Z in the editor brings back what was there.`, ...notes].join(' ')
        : `${file.name} has no answer to this assignment.`,
    );
  } catch (error) {
    tell((error as Error).message);
  }
}

async function share(): Promise<void> {
  const link = linkTo({ text: desk.answer.text, reference: desk.reference.text, words: desk.values.words.value });
  try {
    await navigator.clipboard.writeText(link);
    tell('A link with your text in it was copied.');
  } catch {
    tell(`Copy this link: ${link}`);
  }
}

const picker = h('input', { type: 'file', hidden: '' });
picker.onchange = async () => {
  if (picker.files?.[0]) await openFile(picker.files[0]);
  picker.value = '';
};
addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
addEventListener('drop', (event) => {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  void openFile(file);
});
addEventListener('hashchange', listSheets);
// Another tab has changed this sheet, and typing here must not undo that.
addEventListener('storage', ({ key }) => {
  const { text = desk.sheet.starter } = store.get(desk.sheet.id);
  if (key === store.keyOf(desk.sheet.id) && text !== desk.answer.text) desk.open(desk.sheet);
});

const tools = [
  button('Open a file', () => picker.click()),
  isFree && button('Copy link', share),
  button('Download', download, { class: isFree ? '' : 'primary' }),
];
document.body.append(
  h(
    'header',
    {},
    h('div', { class: 'row' }, h('h1', {}, data.title), progress, h('div', { class: 'row end' }, ...tools, picker)),
    nav,
    warning,
    notice,
  ),
  desk.element,
);
listSheets();
