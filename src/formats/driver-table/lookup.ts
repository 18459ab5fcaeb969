/** Which row drives a net. Kept free of the readers, so that the page can import it cheaply. */
import type { DriverRow, Extraction } from '../scenario/scenario';

export const EVERY_NET = '*';

/** For nets that no row covers. */
export const DEFAULT_DRIVER: DriverRow = { net: EVERY_NET, resistanceOhm: 2000, rampPs: 100, loadFf: 2, window: null };

/** The net's own row, else the `*` row, else the defaults; always under the net's name. */
export function driverRowFor({ drivers }: Extraction, netName: string): DriverRow {
  const own = drivers.find((row) => row.net === netName);
  return own ?? { ...(drivers.find((row) => row.net === EVERY_NET) ?? DEFAULT_DRIVER), net: netName };
}
