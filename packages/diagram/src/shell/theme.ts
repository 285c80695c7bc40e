/**
 * The colours and typefaces of every page, in the light and in the dark. `--active` is blue and `--bad` is orange, which
 * can be told apart with any colour vision. A sign or a heavier line always goes with them.
 */
export const THEME = `
:root {
  color-scheme: light dark;
  --page: #f3f5f8;
  --card: #fff;
  --ink: #17202b;
  --quiet: #566170;
  --line: #c9d1db;
  --active: #0065a3;
  --wash: #d8ecfa;
  --bad: #a84300;
  --bad-wash: #fde9d9;
  --keyword: #6b34a8;
  --literal: #9a3d00;
  --mono: ui-monospace, 'SF Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace;
  font-family: system-ui, Helvetica, Arial, sans-serif;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --page: #11161d;
    --card: #1b232e;
    --ink: #e9eef4;
    --quiet: #a3afbd;
    --line: #3d4a5a;
    --active: #6cc0f5;
    --wash: #17405c;
    --bad: #ffb066;
    --bad-wash: #4a2d12;
    --keyword: #cba6f7;
    --literal: #ffb066;
  }
}
body { background: var(--page); color: var(--ink); }
#licences details { font-size: 0.85rem; }
#licences summary { color: var(--quiet); cursor: pointer; }
`;
