/** The command line as a process. */
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { forgoKernel } from '../engine/waveforms/kernel/kernel';
import { hasRoomForWebAssembly } from './address-space';
import { run } from './run';
import { startSecondThread } from './start-second-thread';

export { run };

const ERASE_LINE = '\r\x1b[K';
let showsProgress = false;

function write(stream: NodeJS.WriteStream, text: string): void {
  if (showsProgress) process.stderr.write(ERASE_LINE);
  showsProgress = false;
  stream.write(text);
}

function progress(stage: string): void {
  write(process.stderr, `${stage}…`);
  showsProgress = true;
}

/** A command lasts seconds, and optimising competes with it for the cores, so V8 is told to do less of that. */
function tuneV8(): void {
  // The logic solver runs as plain JavaScript so that it can be stopped. Node would warn that it is not asm.js.
  setFlagsFromString('--no-validate-asm');
  // Flags differ between versions.
  if (!process.versions.v8.startsWith('11.')) return;
  setFlagsFromString(
    '--max-inlined-bytecode-size=250 --max-inlined-bytecode-size-cumulative=400 --no-turbo-loop-peeling',
  );
  setFlagsFromString('--interrupt-budget=150000 --semi-space-growth-factor=16');
}

/** `entry` is the address of the file that Node was given. */
export async function main(entry: string): Promise<void> {
  tuneV8();
  if (!hasRoomForWebAssembly()) forgoKernel();
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      // A reader such as `head` has seen enough.
      if (error.code !== 'EPIPE') throw error;
    });
  }
  // Setting the code, where exiting would not, lets a pipe drain and the server live on.
  process.exitCode = await run(process.argv.slice(2), {
    out: (text) => write(process.stdout, text),
    err: (text) => write(process.stderr, text),
    // By default the heap may grow to four times what is alive before it is collected.
    spareMemory: () => setFlagsFromString('--heap-growing-percent=20'),
    progress: process.stderr.isTTY ? progress : undefined,
    pageFolder: fileURLToPath(new URL('../page', entry)),
    startThread: () => startSecondThread(new URL('./second-thread.js', entry)),
  });
}
