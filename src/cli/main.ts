/** Runs the command line from its source. The built one begins at `scripts/command/main.js`. */
import { main } from './program';

await main(import.meta.url);
