import { readdirSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { expect, test } from 'vitest';
import { extensionOf } from '../src/workspace/file-type.js';

const typed = ['examples', 'test/saved'].flatMap((folder) =>
  readdirSync(folder, { recursive: true }).flatMap((name) =>
    /\.(ts|machine|grammar|regex|language|proof|jff)$/.test(String(name)) && !/broken/.test(String(name))
      ? `${folder}/${String(name)}`
      : [],
  ),
);

test('the text of each example and saved file shows its format', () => {
  expect(typed.length).toBeGreaterThan(40);
  expect(typed.filter((path) => extensionOf(readFileSync(path, 'utf8')) !== extname(path))).toEqual([]);
});

test.each([
  ['ab', '.regex'],
  ['{a, b}*a', '.regex'],
  ['L = {a^n b^n|n>0}', '.language'],
  ['word -> a word | ε', '.grammar'],
  ['export -> a', '.grammar'],
  ['S => aS | b', '.grammar'],
  ['S: aS | b', '.grammar'],
  ['R = a*b', '.regex'],
  ['tm', '.machine'],
  [',a\n>q,q', '.txt'],
])('%j is %s', (text, extension) => expect(extensionOf(text)).toBe(extension));
