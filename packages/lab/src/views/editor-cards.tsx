/** The two editors, each in its card. */
import type { JSX, RefObject } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { TYPES, type Extension } from '../workspace/file-type.js';
import type { Underline } from '../workspace/messages.js';
import { Editor } from './editor.js';
import type { ViewProps } from './props.js';

const SIGNS = { ε: 'epsilon (Alt+E)', '→': 'arrow (Alt+.)', '⊔': 'blank', '∈': 'element of', '∅': 'empty set' };
const ANSWER_PLACEHOLDER = 'dfa\nstart: q0\nfinals: q1\nq0 -> q1: a';
const REFERENCE_PLACEHOLDER = 'What it should accept: an expression, a grammar, a machine or { … | … }';

interface EditorOptions {
  readonly name: string;
  readonly field: 'text' | 'reference';
  readonly event: 'editAnswer' | 'editReference';
  readonly placeholder: string;
  readonly underlines: readonly Underline[];
}

/** Keeps an editor in step with one field of the draft. It is shown in the element that is given `holder`. */
function useEditor(
  { state: { sheet, opened, draft }, send }: ViewProps,
  { name, field, event, placeholder, underlines }: EditorOptions,
): { editor: Editor; holder: RefObject<HTMLDivElement | null> } {
  const holder = useRef<HTMLDivElement>(null);
  const editor = useMemo(() => new Editor(name, (text) => send({ type: event, text })), []);
  useLayoutEffect(() => holder.current?.append(editor.view.dom), []);
  useLayoutEffect(() => editor.load(sheet.id, opened[field], placeholder), [opened]);
  useLayoutEffect(() => editor.show(draft[field]), [draft]);
  useLayoutEffect(() => editor.underline(underlines), [underlines]);
  return { editor, holder };
}

export function AnswerCard(props: ViewProps): JSX.Element {
  const { sheet, extension, underlines } = props.state;
  const { editor, holder } = useEditor(props, {
    name: 'Answer',
    field: 'text',
    event: 'editAnswer',
    placeholder: sheet.problem?.placeholder ?? ANSWER_PLACEHOLDER,
    underlines,
  });
  return (
    <div class="card answer">
      <div class="row">
        <h2>Answer</h2>
        <span class="quiet">{extension && TYPES[extension as Extension]}</span>
        <div class="row end">
          {Object.entries(SIGNS).map(([sign, name]) => (
            <button
              type="button"
              class="small"
              title={name}
              aria-label={`Insert ${name}`}
              onClick={() => editor.insert(sign)}
            >
              {sign}
            </button>
          ))}
          <button
            type="button"
            class="small"
            title="Back to the starter. Ctrl+Z undoes this."
            onClick={() => props.send({ type: 'reset' })}
          >
            Reset
          </button>
        </div>
      </div>
      <div ref={holder} />
    </div>
  );
}

export function ReferenceCard(props: ViewProps): JSX.Element {
  const { draft, isProof, referenceUnderlines } = props.state;
  const { holder } = useEditor(props, {
    name: 'Reference',
    field: 'reference',
    event: 'editReference',
    placeholder: REFERENCE_PLACEHOLDER,
    underlines: referenceUnderlines,
  });
  return (
    <div class="card reference">
      <h2>Reference</h2>
      <div ref={holder} />
      <label class="row" hidden={!isProof}>
        <input
          type="checkbox"
          checked={draft.isAboutGrammars}
          onChange={(event) => props.send({ type: 'editClaim', isAboutGrammars: event.currentTarget.checked })}
        />
        Prove that it is not context-free
      </label>
    </div>
  );
}
