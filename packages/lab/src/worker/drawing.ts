/** Pictures, pages and files, made from values that are plain data. No student's code runs in the worker that does this. */
import { diagramPlugin, pictureOf } from '@stateproof/diagram';
import { LIMITS } from '@stateproof/exercise';
import { decodeText, formatOf, openFile, printFile, extensionFor } from '@stateproof/formats';
import { aboutKind, contractsOf, printWord, type Core, type Json, type Value } from '@stateproof/kernel';
import { standard } from '@stateproof/standard';
import { drawnAs } from '@stateproof/diagram/internal';
import { extensionOf } from '../workspace/file-type.js';
import type { Drawing } from '../workspace/messages.js';

type Perhaps<T> = {
  [Name in keyof T]: T[Name] extends (...args: infer A) => infer R ? (...args: A) => R | Promise<R> : never;
};

const { toHtml, toSvg, toTikz } = diagramPlugin.tools;
const MOST_NODES = 60;
const MOST_STEPS = 200_000;

export function drawing(registry: Core): Perhaps<Drawing> {
  const lab = contractsOf(registry);
  const valueOf = (data: Json): Value => registry.fromJSON(data);
  return {
    async picture(data, places) {
      const x = valueOf(data);
      const title = aboutKind(registry, x.kind).title ?? x.kind;
      let drawn;
      try {
        drawn = drawnAs(registry, x);
      } catch {
        return { title, picture: { nodes: [], edges: [], table: [], note: 'This has no diagram.' } };
      }
      const picture = await pictureOf(
        registry,
        drawn,
        { places: drawn === x ? places : undefined, maxNodes: MOST_NODES },
        false,
      );
      return { title: drawn === x ? title : `${title}, as an NFA`, picture };
    },

    verdicts(data, words) {
      const read = valueOf(data);
      const x =
        standard.guessedAlphabet(read)?.over([...new Set([...read.alphabet, ...words.join('').replaceAll('ε', '')])]) ??
        read;
      return words.map((word) => {
        const verdict = registry.apply(x, word, { ...LIMITS, maxSteps: MOST_STEPS });
        return {
          verdict,
          output: verdict === 'accept' && lab.has('transduce', x) ? printWord(lab.transduce(x, word)) : undefined,
        };
      });
    },

    stepThrough({ values, captions, word, steps }, title) {
      const isDrawable = ({ kind }: Json): boolean => !aboutKind(registry, kind).isStatement;
      const kept = [...values.keys()].filter((i) => isDrawable(values[i]) || values.length === 1);
      return toHtml(registry)(
        kept.map((i) => valueOf(values[i])),
        {
          title,
          word,
          captions: kept.map((i) => captions[i]),
          steps: steps?.map(({ note, partial }) => ({ note, partial: partial && valueOf(partial) })),
        },
      );
    },

    async exported(data, extension) {
      const x = valueOf(data);
      const notes = [] as string[];
      if (extension === '.svg') return { text: await toSvg(registry)(x), notes };
      return {
        text:
          extension === '.tex'
            ? toTikz(registry)(x)
            : printFile(registry, extension, x, { warn: (note) => notes.push(note) }),
        notes,
      };
    },

    /** What people type is kept as it is. Any other file becomes text that can be edited. */
    opened(name, content, alphabet, isWritten) {
      const text = decodeText(content);
      const format = formatOf(registry, name);
      const isTyped = format
        ? format.isTyped === true || extensionOf(text) === '.machine'
        : !['.jff', '.json', '.txt'].includes(extensionOf(text));
      if (isWritten || isTyped) return { text, notes: [] };
      const { value, notes, warnings } = openFile(registry, name, content, { ...LIMITS, expects: alphabet });
      const guess = standard.guessedAlphabet(value);
      const x = guess?.over([...guess.likely, ...guess.doubtful]) ?? value;
      const said = [
        ...notes,
        ...warnings,
        ...(guess ? ['The file stores no input alphabet, so check the one that was guessed.'] : []),
      ];
      return {
        text: printFile(registry, aboutKind(registry, x.kind).text ? '.machine' : extensionFor(registry, x), x),
        notes: said,
      };
    },
  };
}
