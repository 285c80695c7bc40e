/** Habits that several notations have, though each looks for them in its own way. Here is what they tell the writer. */
import type { Habit } from './habit.js';

type Shared = Omit<Habit, 'example' | 'rewrite'>;

export const HEADERS: Shared = {
  name: 'headers',
  note: (found) => `Read as a header: ${found}.`,
  isTranslation: true,
  isUnmistakable: true,
};

export const OTHER_ARROWS: Shared = {
  name: 'other arrows',
  note: (found) => `${found} was read as an arrow.`,
  isTranslation: true,
  isUnmistakable: true,
};

export const OTHER_UNIONS: Omit<Shared, 'note'> = {
  name: 'other signs for "or"',
  isTranslation: true,
};

export const STAND_INS: Shared = {
  name: 'stand-ins for ε',
  note: (found) => `${found} was read as ε, the empty word.`,
  isTranslation: true,
  advice: 'For the empty word, write ε.',
};
