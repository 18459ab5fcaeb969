import { CONTROL_COMMANDS } from './control';
import { Interpreter } from './interpreter';
import { formatList } from './list';

/** An interpreter with Tcl's own commands. None of them touches files, processes or the network. */
export function createInterpreter(ignore: Interpreter['ignore']): Interpreter {
  const tcl = new Interpreter(ignore);
  tcl.define({ ...CONTROL_COMMANDS, list: formatList });
  return tcl;
}
