import type { StartThread } from '../service/design/second-thread/thread';

/** What a command may touch besides the files that it is given. */
export interface Io {
  readonly out: (text: string) => void;
  readonly err: (text: string) => void;
  /** Shows what is being done, until the next output. Present only on a terminal. */
  readonly progress?: (stage: string) => void;
  /** The built page. */
  readonly pageFolder: string;
  readonly startThread?: StartThread;
  /** Called before a large design is read. */
  readonly spareMemory?: () => void;
  /** Stops the server, which otherwise runs until the process ends. */
  readonly signal?: AbortSignal;
}
