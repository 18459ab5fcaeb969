import { expose } from 'comlink';
import { Engine } from '../src/service/engine';
import { startSecondThread } from './start-second-thread';

expose(new Engine(startSecondThread));

// A worker that dies raises no event. It does lose its locks, so the page waits for this one.
// Blocked storage refuses locks, and then only a worker that throws is noticed.
navigator.locks
  ?.request(self.name, () => {
    self.postMessage({ holdsLock: true });
    return new Promise(() => undefined);
  })
  .catch(() => undefined);
