/** Runs `tsc` on the sources of the package in the current folder. Faults in the packages below it are theirs to report. */
import { resolve } from 'node:path';
import ts from 'typescript';
import { filesIn, programOf } from './program.js';

const files = filesIn(['src', 'page', 'examples'].map((folder) => resolve(folder)));
const program = programOf(files);
const faults = [
  ...program.getOptionsDiagnostics(),
  ...files
    .map((file) => program.getSourceFile(file))
    .flatMap((source) => [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]),
];
if (files.length === 0) throw new Error('There is no source here to check.');
console.log(
  faults.length > 0 ? ts.formatDiagnostics(faults, ts.createCompilerHost({})) : `${files.length} files are well typed.`,
);
process.exitCode = faults.length > 0 ? 1 : 0;
