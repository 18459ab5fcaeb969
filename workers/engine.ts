import { expose } from 'comlink';
import { Engine } from '../src/service/engine';

expose(new Engine());

// A worker that dies raises no event. It does lose its locks, so the page waits for this one.
void navigator.locks?.request(self.name, () => {
  self.postMessage({ holdsLock: true });
  return new Promise(() => undefined);
});
