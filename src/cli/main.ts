#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { run } from './run';

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` has seen enough.
    if (error.code !== 'EPIPE') throw error;
  });
}

// Setting the code, where exiting would not, lets a pipe drain and the server live on.
process.exitCode = await run(process.argv.slice(2), {
  out: (text) => process.stdout.write(text),
  err: (text) => process.stderr.write(text),
  pageFolder: fileURLToPath(new URL(/* @vite-ignore */ '../page', import.meta.url)),
});
