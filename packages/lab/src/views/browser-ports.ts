/** A browser's workers, storage, timers, downloads and clipboard, as the ports of a session. */
import type { Code } from '../lab-data.js';
import { Engine } from '../workspace/engine.js';
import type { Drawing, Marking } from '../workspace/messages.js';
import type { Ports } from '../workspace/session.js';
import type { StoragePort } from '../workspace/store.js';

/** How long a browser has to begin a download. */
const DOWNLOAD_MS = 60_000;

/** A browser tells other tabs of a write, but not the writer's own page. So its labs tell one another. */
const watchers = new Map<StoragePort, (key: string) => void>();

function browserStorage(): StoragePort {
  const storage: StoragePort = {
    read: (key) => localStorage.getItem(key) ?? undefined,
    write(key, text) {
      localStorage.setItem(key, text);
      for (const [other, onWrite] of watchers) if (other !== storage) queueMicrotask(() => onWrite(key));
    },
    watch(onWrite) {
      watchers.set(storage, onWrite);
      addEventListener('storage', ({ key }) => {
        if (key !== null) onWrite(key);
      });
    },
  };
  return storage;
}

export const browserPorts = (workerUrl: string, code: Code): Ports => ({
  marker: new Engine<Marking & Drawing>(workerUrl, code),
  drawer: new Engine<Marking & Drawing>(workerUrl, code),
  storage: browserStorage(),
  after(ms, act) {
    const timer = setTimeout(act, ms);
    return () => clearTimeout(timer);
  },
  saveFile(name, content) {
    const link = document.createElement('a');
    link.href = URL.createObjectURL(new Blob([content as BlobPart], { type: 'application/octet-stream' }));
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_MS);
  },
  // A page on plain HTTP has no clipboard at all, and that too must become a rejection.
  copy: async (text) => navigator.clipboard.writeText(text),
});
