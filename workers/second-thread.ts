import { expose, transfer } from 'comlink';
import { tasks } from '../src/service/second-thread/tasks';

expose(tasks(transfer));
