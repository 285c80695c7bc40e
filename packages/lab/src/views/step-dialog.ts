/** Shows the step-through page, as `draw` writes it, in a frame that can reach nothing of this one. */
import { h } from '../../../diagram/page/dom.js';
import { button } from './parts.js';

/** Keys that are pressed in a frame do not reach the dialog round it. */
const CLOSING = `<script>addEventListener('keydown', ({ key }) => key === 'Escape' && parent.postMessage('close', '*'))</${'script'}>`;

export function showSteps(
  title: string,
  html: string,
  ...actions: (readonly [label: string, act: () => void])[]
): void {
  const frame = h('iframe', { title, sandbox: 'allow-scripts allow-forms', srcdoc: html + CLOSING });
  const dialog = h('dialog', { 'aria-label': title });
  const buttons = [...actions, ['Close', () => undefined] as const].map(([label, act]) =>
    button(label, () => (dialog.close(), act())),
  );
  const onMessage = ({ source }: MessageEvent): unknown => source === frame.contentWindow && dialog.close();
  dialog.append(h('div', { class: 'row end' }, ...buttons), frame);
  dialog.onclose = () => (dialog.remove(), removeEventListener('message', onMessage));
  addEventListener('message', onMessage);
  document.body.append(dialog);
  dialog.showModal();
  frame.focus();
}
