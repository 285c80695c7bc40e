/**
 * Most modules import nothing but the library, and Node can run those itself once their types are stripped. That spares
 * them jiti, whose compiler takes longer to load than all of Stateproof.
 */
import type { Exports, Library } from './library.js';
import { withoutTypes } from './type-stripping.js';

const NEEDS_JITI = [
  /\b(?:from|import)\s*['"](?!@?stateproof|node:)/, // another file or package
  /\bimport\s*[.(/]/, // import.meta or import(), which need a place on disk
  /\b(?:require|module|exports|__dirname|__filename)\b/, // CommonJS
  /\b(?:namespace|enum|class|declare)\b/, // more than a type to rub out
  /\b(?:as|satisfies)\s+[\w.]+\s*(?:[*%+-]|\/(?![/*]))/, // a + b as number / 2, where the cast acts as brackets
];
/** A gap, a comment or an import. A module opens with some of these. */
const OPENING = /[\s;]+|\/\/.*|\/\*[^]*?\*\/|(import\b[\w\s{},*]*)['"]([^'"\n]*)['"];?/gy;

const urlOf = (code: string): string => `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`;

/**
 * The module's exports or, if it needs jiti or Node cannot compile and link it, nothing: none of it has run then. A stack trace calls
 * it `label`, which must be new each time.
 */
export async function runPlain(
  source: string,
  isTypeScript: boolean,
  packages: Library,
  label: string,
): Promise<Exports | undefined> {
  if (NEEDS_JITI.some((sign) => sign.test(source))) return undefined;
  // A module that is made from text can be handed the packages only through a global.
  const key = Symbol.for(label);
  const handed = `globalThis[Symbol.for('${label}')]`;
  const standIn = (name: string): string =>
    urlOf(`export const { ${Object.keys(packages[name]).join()} } = ${handed}()['${name}'];`);
  let hasStarted = false;
  Reflect.set(globalThis, key, () => ((hasStarted = true), packages));
  try {
    const script = isTypeScript ? withoutTypes(source, 'esm') : source;
    const code = script.replace(OPENING, (text, clause: string, name = '') =>
      Object.hasOwn(packages, name as string) ? `${clause}'${standIn(name as string)}';` : text,
    );
    const url = urlOf(`import '${urlOf(`${handed}();`)}';${code}\n//# sourceURL=${label}`);
    return (await import(`${url}#${label}`)) as Exports;
  } catch (error) {
    if (hasStarted) throw error;
    return undefined;
  } finally {
    Reflect.deleteProperty(globalThis, key);
  }
}
