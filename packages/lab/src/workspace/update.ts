/** Every decision of the lab. This is a pure function: what it wants done, it returns as effects. */
import { change, tell, type Change } from './change.js';
import { check, conclude, edit, replaceAnswer, showRead, showResult, withVerdict } from './checking.js';
import type { Answered, Job, LabEvent } from './events.js';
import { openFile, takeText, unpack } from './files-in.js';
import { download, exportValue, saveExport } from './files-out.js';
import { linkTo } from './link.js';
import { chooseSheet, followOtherTab, openSheet, resume, visit } from './sheets.js';
import { editWords, withShown } from './shown-value.js';
import type { Workspace } from './state.js';
import { stepThrough, stepThroughWord, takeResult, transform } from './steps.js';
import { CHECKING, SLOW, stopped } from './verdict-card.js';

export function update(state: Workspace, event: LabEvent): Change {
  switch (event.type) {
    case 'visited':
      return visit(state, event.fragment);
    case 'loaded':
      return resume(state, event.saved);
    case 'chooseSheet':
      return chooseSheet(state, event.id);
    case 'tryExample':
      // The first sheet is the student's own.
      return openSheet(state, state.sheets[1] ?? state.sheet);
    case 'savedElsewhere':
      return followOtherTab(state, event.id, event.saved);
    case 'storageRefused':
      return change({ ...state, isStorageRefused: true });

    case 'editAnswer':
      return edit(state, { text: event.text });
    case 'editReference':
      return edit(state, { reference: event.text });
    case 'editClaim':
      return edit(state, { isAboutGrammars: event.isAboutGrammars });
    case 'editWords':
      return editWords(state, event.text);
    case 'reset':
      return replaceAnswer(state, state.sheet.starter);

    case 'check':
      return check(state);
    case 'hint':
      return check(state, true);
    case 'trustLink':
      return check(withVerdict({ ...state, trusted: [...state.trusted, state.sheet.id] }, CHECKING));
    case 'checkIsSlow':
      return change(withVerdict(state, SLOW));
    case 'stop':
      return change(state, { type: 'stopMarker', message: 'You stopped it.' });
    case 'read':
      return showRead(state, event.read);
    case 'answered':
      return takeAnswer(state, event);
    case 'failed':
      return takeFailure(state, event.job, event.message);

    case 'stepThrough':
      return stepThrough(state, event.run, event.title);
    case 'stepThroughWord':
      return stepThroughWord(state, event.word);
    case 'chooseTransformer':
      return change({ ...state, transformer: event.name });
    case 'transform':
      return transform(state);
    case 'takeResult':
      return takeResult(state);
    case 'closeSteps':
      return change({ ...state, steps: undefined });

    case 'openFile':
      return openFile(state, event.file);
    case 'fileRead':
      return unpack(state, { name: event.name, content: event.content });
    case 'fileUnreadable':
      return tell(state, event.message);
    case 'export':
      return exportValue(state, event.extension);
    case 'download':
      return download(state);
    case 'share':
      return change(state, { type: 'copy', text: linkTo(event.address, state.draft) });
    case 'copied':
      return tell(state, 'A link with your text in it was copied.');
    case 'copyRefused':
      return tell(state, `Copy this link: ${event.text}`);
    case 'dismiss':
      return change({ ...state, notice: undefined });
  }
}

function takeAnswer(state: Workspace, { job, args, result }: Answered): Change {
  switch (job) {
    case 'check':
      return showResult(state, args[0], result);
    case 'picture':
      return change(withShown(state, { drawing: result }));
    case 'verdicts':
      return change(withShown(state, { tried: result.map((each, i) => ({ ...each, word: args[1][i] })) }));
    case 'transform':
      return stepThrough(state, result, args[1], result.text);
    case 'stepThrough':
      return change({ ...state, steps: state.steps && { ...state.steps, html: result } });
    case 'opened':
      return takeText(state, result.text, result.notes);
    case 'exported':
      return saveExport(state, args[1], result.text, result.notes);
  }
}

function takeFailure(state: Workspace, job: Job, failure: string): Change {
  switch (job) {
    case 'check':
      return conclude(state, stopped(failure));
    case 'picture':
      return change(withShown(state, { drawing: { failure } }));
    case 'verdicts':
      return change(withShown(state, { tried: { failure } }));
    case 'stepThrough':
      return tell({ ...state, steps: undefined }, failure);
    case 'opened':
      return tell({ ...state, opening: undefined }, failure);
    case 'transform':
    case 'exported':
      return tell(state, failure);
  }
}
