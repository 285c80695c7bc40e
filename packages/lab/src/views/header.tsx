/** The title, the buttons for files and links, the list of sheets, and notices. */
import { STATUS_LABELS, type LabelledStatus } from '@stateproof/kernel/internal';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { outcomeOf, progressOf } from '../workspace/progress.js';
import type { Send, ViewProps } from './props.js';

const NOT_SAVED = 'This browser refuses storage, so your work is not saved. Use Download before you leave the page.';

export function Header({ state, send }: ViewProps): JSX.Element {
  const { data, sheets, notice, isStorageRefused } = state;
  const isFree = data.mode === 'free';
  return (
    <header>
      <div class="row">
        <h1>{data.title}</h1>
        <p class="quiet">{progressOf(state)}</p>
        <div class="row end">
          <FilePicker send={send} />
          {isFree && (
            <button type="button" onClick={() => send({ type: 'share', address: location.href })}>
              Copy link
            </button>
          )}
          <button type="button" class={isFree ? '' : 'primary'} onClick={() => send({ type: 'download' })}>
            Download
          </button>
        </div>
      </div>
      <nav aria-label={isFree ? 'Examples' : 'Problems'}>
        {sheets.map((sheet) => (
          <button
            key={sheet.id}
            type="button"
            aria-current={sheet.id === state.sheet.id}
            onClick={() => send({ type: 'chooseSheet', id: sheet.id })}
          >
            {!isFree && <Sign status={outcomeOf(state, sheet).status} />}
            {sheet.title}
          </button>
        ))}
      </nav>
      <p class="banner" role="alert" hidden={!isStorageRefused}>
        {isStorageRefused && NOT_SAVED}
      </p>
      <div aria-live="polite">
        {notice !== undefined && (
          <p key={state.noticeCount} class="banner row">
            <span>{notice}</span>
            <button type="button" class="small end" onClick={() => send({ type: 'dismiss' })}>
              Dismiss
            </button>
          </p>
        )}
      </div>
    </header>
  );
}

function Sign({ status }: { status: LabelledStatus }): JSX.Element {
  const { sign, name, mood } = STATUS_LABELS[status];
  return (
    <span class={`sign ${mood}`} role="img" aria-label={name}>
      {sign}
    </span>
  );
}

function FilePicker({ send }: { send: Send }): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const take = (input: HTMLInputElement): void => {
    const file = input.files?.[0];
    if (file) send({ type: 'openFile', file });
    // Otherwise the same file could not be chosen again.
    input.value = '';
  };
  return (
    <>
      <button type="button" onClick={() => picker.current?.click()}>
        Open a file
      </button>
      <input ref={picker} type="file" hidden onChange={(event) => take(event.currentTarget)} />
    </>
  );
}
