import { expect, onTestFinished, test, vi } from 'vitest';
import { Engine } from '../../src/workspace/engine.js';

test('a job that is out of date is not stopped while it compiles, but is soon after', () => {
  const workers: FakeWorker[] = [];
  class FakeWorker {
    onmessage;
    postMessage = vi.fn();
    terminate = vi.fn();
    constructor() {
      workers.push(this);
    }
  }
  vi.stubGlobal('Worker', FakeWorker);
  vi.useFakeTimers();
  onTestFinished(() => {
    vi.useRealTimers();
    vi.unstubAllGlobals();
  });

  const engine = new Engine<{ check: () => void }>('', { modules: [], plugins: [] });
  engine.ask('check', []).catch(() => undefined);
  workers[0].onmessage({ data: { isCompiling: true } });
  engine.drop('check');
  vi.advanceTimersByTime(5000);
  expect(workers).toHaveLength(1);
  workers[0].onmessage({ data: { isCompiling: false } });
  vi.advanceTimersByTime(500);
  expect(workers).toHaveLength(2);
});
