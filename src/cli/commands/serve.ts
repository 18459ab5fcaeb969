import { once } from 'node:events';
import { existsSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { InvalidArgumentError, type Command } from 'commander';
import { InputError } from '../../engine/circuit/problems';
import { writeScenario } from '../../formats/scenario/file';
import { decodeFile, type RawFile } from '../../formats/text/decode';
import type { Input } from '../../package/input';
import { chooseName } from '../../package/suggest';
import { loadInput, readFile, withInput, type InputOptions } from '../input';
import type { Io } from '../io';
import { printNotices } from '../output';
import { createPageServer, HOST } from '../server';

const DEFAULT_PORT = 4310;
const ANY_FREE_PORT = 0;

interface Options extends InputOptions {
  readonly port?: number;
}

export function addServe(program: Command, io: Io): void {
  withInput(program.command('serve', { isDefault: true }))
    .description(`serve the page on ${HOST} with the files open (the default command)`)
    .option('--port <number>', `0 picks a free one (default: ${DEFAULT_PORT}, or a free one if it is taken)`, parsePort)
    .action(async (paths: string[], options: Options) => {
      refuseMisspeltCommand(program, paths[0]);
      const { example, port, fixes } = options;
      const isGiven = paths.length > 0 || (example ?? options.corner ?? options.onlyCorner ?? fixes) !== undefined;
      const files =
        (await teachingFiles(paths, io)) ??
        (isGiven ? filesToServe(await loadInput(paths, options, io), fixes !== undefined) : []);
      const server = createPageServer(io.pageFolder, files);
      const listening = await listen(server, port, io.signal);
      const query =
        example !== undefined && fixes === undefined
          ? `?example=${encodeURIComponent(example)}`
          : files.length > 0
            ? '?open=files'
            : '';
      io.out(`http://${HOST}:${listening}/${query}\n`);
      io.err('Crosstalk Explorer is running. Open the address in a browser; press Ctrl+C to stop.\n');
    });
}

/** A lesson, or hand-ins to mark. Null for anything else. */
async function teachingFiles(paths: readonly string[], io: Io): Promise<RawFile[] | null> {
  if (!paths.every((path) => /\.(json|json\.gz|zip)$/i.test(path))) return null;
  const files = paths.map(readFile);
  const { isTeachingFile, teachingKind } = await import('../../formats/lesson/recognise');
  if (!files.some(isTeachingFile)) return null;
  const { openLesson } = await import('../../service/lessons/check');
  for (const file of files) if (teachingKind(file) === 'lesson') printNotices(io, openLesson(decodeFile(file)).notices);
  return files;
}

/** A clock, corners or fixes from the command line reach the page inside a scenario. */
function filesToServe({ files, scenario, view }: Input, isFixed: boolean): readonly RawFile[] {
  if (scenario.circuit.kind !== 'design' || !(scenario.circuit.clock ?? scenario.circuit.corners ?? isFixed))
    return files;
  return [{ name: 'design.json', bytes: new TextEncoder().encode(writeScenario({ scenario, view })) }];
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('Use a whole number up to 65535.');
  return Number(text);
}

/** Whatever is not a command comes here as a file, so `analyse` would otherwise be reported as a missing one. */
function refuseMisspeltCommand(program: Command, first: string | undefined): void {
  if (first === undefined || !/^[a-z]+$/i.test(first) || existsSync(first)) return;
  chooseName(
    'command or file',
    first,
    program.commands.map((command) => command.name()),
  );
}

/** Returns the port that it got. */
async function listen(server: Server, port: number | undefined, signal: AbortSignal | undefined): Promise<number> {
  try {
    await once(server.listen({ host: HOST, port: port ?? DEFAULT_PORT, signal }), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    if (port === undefined) return listen(server, ANY_FREE_PORT, signal);
    const { code } = error as NodeJS.ErrnoException;
    const cause = code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${code})`;
    throw new InputError(`Port ${port} ${cause}. Choose another, or --port 0 for any free one.`);
  }
}
