/**
 * TypeScript's own compiler, for modules that run in a page. Types are removed and not checked, as in the command.
 * It is large, so it is bundled apart, and only a page that takes modules holds it.
 */
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import ts from 'typescript';
import type { Compiled, SyntaxFault } from './packed.js';

const OPTIONS: ts.CompilerOptions = {
  module: ts.ModuleKind.CommonJS,
  target: ts.ScriptTarget.ES2022,
  sourceMap: true,
  // These are the decorators that the command has.
  experimentalDecorators: true,
};

export function compile(source: string, name: string): Compiled | SyntaxFault {
  // An ending such as .mts would overrule the choice of CommonJS.
  const fileName = /ts$/i.test(name) ? 'module.ts' : 'module.js';
  const output = ts.transpileModule(source, { fileName, compilerOptions: OPTIONS, reportDiagnostics: true });
  const first = output.diagnostics?.at(0);
  if (first) return faultOf(first);
  const lineAt = (line: number, column: number): number | undefined => {
    const map = new TraceMap(output.sourceMapText as string);
    return originalPositionFor(map, { line, column: column - 1 }).line ?? undefined;
  };
  // The code will be the body of a function, where a line such as #!/usr/bin/env node must be a comment.
  return { code: output.outputText.replace(/^#!/, '//'), lineAt };
}

function faultOf({ file, start = 0, messageText }: ts.Diagnostic): SyntaxFault {
  const reason = ts.flattenDiagnosticMessageText(messageText, ' ');
  const { line = 0, character = 0 } = file?.getLineAndCharacterOfPosition(start) ?? {};
  return { reason, line: line + 1, column: character + 1 };
}
