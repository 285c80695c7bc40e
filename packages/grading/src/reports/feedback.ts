/** A student's page. It shows only what they handed in, and never a reference. */
import { diagramPlugin } from '@stateproof/diagram';
import { StateproofError, type Core } from '@stateproof/kernel';
import type { Assignment } from '../assignment.js';
import type { Grade, ProblemGrade } from '../grade.js';
import { Markup, markup, page, STATUS_NAMES } from './html.js';

/** Larger machines take long to lay out, and are hard to read anyway. */
const MOST_NODES = 40;

export const totalOf = ({ problems }: Assignment): number =>
  Number(problems.reduce((sum, { points }) => sum + points, 0).toFixed(6));

/** Without a `registry` to draw with, there are no diagrams. */
export async function feedbackPage(
  assignment: Assignment,
  { student, score, problems }: Grade,
  registry?: Core,
): Promise<string> {
  const sections: Markup[] = [];
  for (const [i, grade] of problems.entries()) {
    const { id, title = id, points } = assignment.problems[i];
    const { status, message, explanation, warnings = [] } = grade;
    sections.push(markup`<section class="${status}">
<h2><span>${title}</span> <span>${STATUS_NAMES[status]}: ${status === 'undecided' ? '?' : grade.score} / ${points}</span></h2>
<p class="message">${message}</p>
${explanation !== undefined && markup`<pre>${explanation}</pre>`}${registry && (await diagramOf(registry, grade))}
${warnings.length > 0 && markup`<ul>${warnings.map((warning) => markup`<li>${warning}</li>`)}</ul>`}
</section>
`);
  }
  const pending = problems.some(({ status }) => status === 'undecided') && ' so far';
  return page(
    `${assignment.title}: ${student}`,
    markup`<p><strong>${score} / ${totalOf(assignment)}</strong>${pending}</p>\n${sections}`,
  );
}

async function diagramOf(registry: Core, { answer, word }: ProblemGrade): Promise<Markup | undefined> {
  try {
    const svg =
      answer && (await diagramPlugin.tools.toSvg(registry)(registry.fromJSON(answer), { word, maxNodes: MOST_NODES }));
    return svg === undefined
      ? undefined
      : markup`<figure role="img" aria-label="Your answer, with its run on the counterexample">${new Markup(svg)}</figure>`;
  } catch (error) {
    if (error instanceof StateproofError) return undefined;
    throw error;
  }
}
