/** The lab as a host of the driver. Both sides of the conversation run here, and the page stops a worker that loops. */
import type { Exercise, Mark } from '@stateproof/exercise';
import {
  lineOf,
  markModule,
  markOfModuleError,
  ModuleServer,
  replyIn,
  Stopped,
  type Reply,
  type Request,
  type ServingHost,
} from '@stateproof/exercise/internal';
import type { Watch } from './watch.js';

export async function markModuleHere(
  exercise: Exercise,
  name: string,
  load: ServingHost['load'],
  watch: Watch,
): Promise<Mark> {
  const sent: string[] = [];
  const server = new ModuleServer({ registry: exercise.setting.registry, load, send: (line) => void sent.push(line) });
  const ask = async (request: Request): Promise<Reply> => {
    await watch.during(() => server.answer(lineOf(request)));
    const reply = replyIn(sent.shift() as string);
    if (reply instanceof Stopped) throw reply;
    return reply;
  };
  try {
    return await markModule(exercise, name, { ask });
  } catch (error) {
    return markOfModuleError(error, name);
  }
}
