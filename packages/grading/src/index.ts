export { defineAssignment, type Assignment, type Constraints, type Problem } from './assignment.js';
export {
  gradeClass,
  gradeSubmission,
  validateAssignment,
  type Grade,
  type GradeOptions,
  type ProblemGrade,
} from './grade.js';
export {
  autograderZip,
  gradescopeResults,
  type AutograderOptions,
  type GradescopeResults,
  type Visibility,
} from './gradescope.js';
export { runModule, type LoadedModule } from './modules.js';
export { commonMistakes, type Mistake } from './reports/summary.js';
export { gradesCsv, gradesJson, writeReports, type ReportOptions } from './reports/write-reports.js';
