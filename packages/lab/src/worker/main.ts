/** The worker's script. The page runs it twice: once to mark, and once to draw. */
import { messageOf } from '@stateproof/kernel/internal';
import type { Reply, Request } from '../workspace/messages.js';
import { drawing } from './drawing.js';
import { marking } from './marking.js';
import { settingOf, type Setting } from './setting.js';

const send = (reply: Reply): void => self.postMessage(reply);

let setting: Setting | undefined;

self.onmessage = async ({ data }: MessageEvent<Request>): Promise<void> => {
  try {
    if ('code' in data) setting = settingOf(data.code);
    else if (setting) {
      const job = { ...marking(setting, send), ...drawing(setting.registry) }[data.job] as (
        ...args: readonly unknown[]
      ) => unknown;
      send({ result: await job(...data.args) });
    }
  } catch (error) {
    send({ error: messageOf(error) });
  }
};
