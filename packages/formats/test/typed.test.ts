import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { apply, openFile } from '@stateproof/standard';

const cases = JSON.parse(readFileSync(new URL('../../../test/cases/typed.json', import.meta.url), 'utf8'));

describe.each(['alphabet', 'expects'])('with the option %s', (option) => {
  test.each(cases)('$file: $habit', ({ habit, file, text, alphabet, plus, accept, reject }) => {
    const { value, notes } = openFile(file, text, { [option]: alphabet, plus });
    expect(accept.filter((word) => apply(value, word) !== 'accept')).toEqual([]);
    expect(reject.filter((word) => apply(value, word) !== 'reject')).toEqual([]);
    expect(value.alphabet).toEqual(alphabet);
    if (habit.startsWith('control') && !habit.includes('comment')) expect(notes).toEqual([]);
  });
});
