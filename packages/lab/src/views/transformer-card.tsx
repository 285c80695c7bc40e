/** The constructions that can be applied to the answer. */
import type { JSX } from 'preact';
import type { ViewProps } from './props.js';

export function TransformerCard({ id, state: { transformers, transformer }, send }: ViewProps): JSX.Element {
  return (
    <div class="card row" hidden={transformers.length === 0}>
      <label for={`${id}-transformer`}>Apply</label>
      <select
        id={`${id}-transformer`}
        value={transformer}
        onChange={(event) => send({ type: 'chooseTransformer', name: event.currentTarget.value })}
      >
        {transformers.map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
      <button type="button" onClick={() => send({ type: 'transform' })}>
        Watch the steps
      </button>
    </div>
  );
}
