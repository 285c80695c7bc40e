/** The names of the feedback pages, which must be distinct on any disk, and allowed on Windows. */
import type { Grade } from '../grade.js';

const RESERVED = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³])(?= *(\.|$))/i;
const LONGEST = 200;

/** By student. A name that is safe is kept as it is. */
export function pageNames(grades: readonly Grade[]): Map<string, string> {
  const taken = new Set<string>();
  const keyOf = (name: string): string => name.normalize().toUpperCase().toLowerCase();
  const own = new Set(grades.map(({ student }) => keyOf(student)));
  return new Map(
    grades.map(({ student, id }) => {
      // A student's own folder shows that this disk takes the signs in its name.
      const signs = id !== undefined || process.platform === 'win32' ? /[\p{Cc}/\\<>:"|?*]/gu : /[\p{Cc}/\\]/gu;
      let safe = student.slice(0, LONGEST).replace(signs, '_').replace(RESERVED, '$&_').replace(/^\./, '_');
      while (Buffer.byteLength(safe) > LONGEST || /[\ud800-\udbff]$/.test(safe)) safe = safe.slice(0, -1);
      let name = safe;
      for (
        let n = 2;
        taken.has(keyOf(name)) || (name !== student && own.has(keyOf(name)) && keyOf(name) !== keyOf(student));
        n++
      )
        name = `${safe} (${n})`;
      taken.add(keyOf(name));
      return [student, `${name}.html`];
    }),
  );
}
