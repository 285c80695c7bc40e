export {
  answerConstraints,
  defineAssignment,
  exerciseSorts,
  markAnswer,
  type Assignment,
  type Constraint,
  type Constraints,
  type Problem,
  type ProblemBase,
  type ProblemGrade,
  type Sort,
} from '@stateproof/exercise';
export { gradeClass, gradeFile, gradeSubmission, validateAssignment, type Grade, type GradeOptions } from './grade.js';
export {
  autograderZip,
  gradescopeResults,
  type AutograderOptions,
  type GradescopeResults,
  type Visibility,
} from './gradescope.js';
export { feedbackText } from './reports/text.js';
export { runModule, type LoadedModule } from './modules.js';
export { commonMistakes, type Mistake } from './reports/summary.js';
export { gradesCsv, gradesJson, writeReports, type ReportOptions } from './reports/write-reports.js';
