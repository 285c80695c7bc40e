/** The diagram of the last answer that could be read, and its verdicts on the student's own words. */
import { PictureView, type Picture } from '@stateproof/diagram/internal';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Shown } from '../workspace/state.js';
import type { Send, ViewProps } from './props.js';

const VERDICTS = { accept: '✓ accepted', reject: '✗ rejected', unknown: '? unknown' };
const EXPORTS = { SVG: '.svg', TikZ: '.tex', JFLAP: '.jff' };

export function ValueView({ id, state: { shown, draft }, send }: ViewProps): JSX.Element {
  const drawing = shown?.drawing;
  const drawn = drawing && 'picture' in drawing ? drawing : undefined;
  return (
    <section class="card" aria-label="Diagram and words" hidden={!shown}>
      <div class="row">
        <h2>{drawn?.title ?? 'Diagram'}</h2>
        <span class="quiet">{shown?.isOld && 'as it last could be read'}</span>
        <div class="row end">
          {Object.entries(EXPORTS).map(([label, extension]) => (
            <button
              type="button"
              class="small"
              aria-label={`Export ${label}`}
              onClick={() => send({ type: 'export', extension })}
            >
              {label}
            </button>
          ))}
        </div>
      </div>
      {drawn ? (
        <Diagram title={drawn.title} picture={drawn.picture} />
      ) : (
        <div class="frame">{drawing && 'failure' in drawing && <p class="quiet">{drawing.failure}</p>}</div>
      )}
      <div class="row">
        <label for={`${id}-words`}>Try words</label>
        <input
          id={`${id}-words`}
          type="text"
          placeholder="ε ab abba"
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          value={draft.words}
          onInput={(event) => send({ type: 'editWords', text: event.currentTarget.value })}
        />
      </div>
      <ul class="words">{shown && <TriedWords tried={shown.tried} send={send} />}</ul>
    </section>
  );
}

/** A table of transitions that the student has opened stays open as the picture changes. */
function Diagram({ title, picture }: { title: string; picture: Picture }): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const { element } = new PictureView(picture, title);
    for (const part of element.querySelectorAll<HTMLElement>('.stage, details')) part.tabIndex = 0;
    const table = element.querySelector('details');
    if (table) table.open = frame.current?.querySelector('details')?.open ?? false;
    frame.current?.replaceChildren(element);
  }, [picture, title]);
  return <div ref={frame} class="frame" />;
}

function TriedWords({ tried, send }: { tried: Shown['tried']; send: Send }): JSX.Element {
  if ('failure' in tried) return <li>{tried.failure}</li>;
  return (
    <>
      {tried.map(({ word, verdict, output }) => (
        <li>
          <button
            type="button"
            class={`word ${verdict}`}
            title="Step through"
            onClick={() => send({ type: 'stepThroughWord', word })}
          >
            <code>{word}</code>
            {output === undefined ? ` ${VERDICTS[verdict]}` : ` → ${output}`}
          </button>
        </li>
      ))}
    </>
  );
}
