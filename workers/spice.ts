import { expose } from 'comlink';
import { SPICE_JOBS } from '../src/service/spice/jobs';

expose(SPICE_JOBS);
