/** Which problem a file is named after. */
import type { Exercise } from '@stateproof/exercise';

/** Tests and declarations, which are no answers unless a problem's id ends that way. */
export const BY_PRODUCT = /\.(test|spec|d)\.[cm]?[jt]s$/i;

const patterns = new WeakMap<readonly string[], RegExp>();

/** Matches the ending of a data file with one of the `extensions`, of text, or of a module. Notepad may have added another. */
export function readableEnding(extensions: readonly string[]): RegExp {
  if (!patterns.has(extensions)) {
    const data = extensions.map((extension) => extension.replace(/\W/g, '\\$&')).join('|');
    patterns.set(extensions, new RegExp(`(${data})?(${data}|\\.(txt|xml|[cm]?[jt]s))$`, 'i'));
  }
  return patterns.get(extensions) as RegExp;
}

const baseOf = (name: string): string => name.slice(name.lastIndexOf('/') + 1).normalize();

export function stemOf(name: string, extensions: readonly string[]): string {
  const ending = readableEnding(extensions);
  return baseOf(name).replace(ending.test(name) ? ending : /\.\w+$/, '');
}

/** A second download, such as "q1 (1).jff", has the same name. */
const plain = (stem: string): string =>
  stem
    .replace(/\(\d+\)$/, '')
    .trim()
    .toLowerCase();

/** Without its separators, but for those between two digits, so that q1-0 is not q10. */
const squeezed = (stem: string): string => stem.replace(/(?<=\d)[\s._-]+(?=\d)/g, '/').replace(/[\s._-]+/g, '');

export interface Naming {
  readonly exercise: Exercise;
  /** 0 for the id itself, 1 with other separators, and 2 with something before it or a copy's number after it. */
  readonly distance: number;
}

/** The problem that the name fits best, unless it fits two equally well. An id may have dots in it. */
export function namingOf(name: string, exercises: readonly Exercise[]): Naming | undefined {
  const base = baseOf(name);
  const idOf = ({ problem }: Exercise): string => problem.id.normalize().toLowerCase();
  const bare = plain(base.replace(/\.\w+$/, ''));
  const whole = plain(base);
  const stemFor = ({ extensions }: Exercise): string => plain(stemOf(base, extensions));
  const exact = [stemFor, () => bare, () => whole]
    .map((stem) => exercises.find((exercise) => stem(exercise) === idOf(exercise)))
    .find(Boolean);
  if (exact) return { exercise: exact, distance: 0 };
  if (BY_PRODUCT.test(base) || base.length > 300) return undefined;

  const alike = exercises.filter((exercise) => squeezed(stemFor(exercise)) === squeezed(idOf(exercise)));
  if (alike.length > 0) return alike.length === 1 ? { exercise: alike[0], distance: 1 } : undefined;

  // Canvas turns a second q1.jff into q1-1.jff, and a student may put anything first, as in hw1_q1.jff.
  const longestEnding = (change: (stem: string) => string): Exercise[] => {
    const endsWithId = (exercise: Exercise): boolean => {
      const words = change(stemFor(exercise)).split(/[\s._-]+/);
      return words.some((_, i) => squeezed(words.slice(i).join(' ')) === squeezed(idOf(exercise)));
    };
    const fitting = exercises.filter(endsWithId);
    const longest = Math.max(...fitting.map((exercise) => squeezed(idOf(exercise)).length));
    return fitting.filter((exercise) => squeezed(idOf(exercise)).length === longest);
  };
  const asItIs = longestEnding((stem) => stem);
  // With the problems q1 and q1-1, the id's own number is no copy's.
  const hasOwnNumber = asItIs.some((exercise) => /.[\s._-]\d+$/.test(idOf(exercise)));
  const [exercise, other] = new Set([
    ...asItIs,
    ...(hasOwnNumber ? [] : longestEnding((stem) => stem.replace(/-\d{1,2}$/, ''))),
  ]);
  return exercise && !other ? { exercise, distance: 2 } : undefined;
}

/** Whether the id is anywhere in the name, as in q1_final.jff, though that does not make it the answer. */
export function mentions(name: string, { problem, extensions }: Exercise): boolean {
  const [stem, id] = [stemOf(name, extensions), problem.id.normalize()].map((text) => squeezed(text.toLowerCase()));
  return stem
    .split(id)
    .slice(1)
    .some((rest) => !/\d\d/.test(id.slice(-1) + rest.slice(0, 1)));
}
