/** Reads IEEE 1481 SPEF, as real tools write it. */
import type { SourceFile } from '../scenario/scenario';
import { unescapeName } from '../text/names';
import { clipped, NoticeGroups } from '../text/notices';
import { Couplings } from './couplings';
import { NetDraft } from './draft';
import { NetFlattener, unflatten, type FlatParasitics } from './flat';
import { NET_KEYWORDS, readHeader } from './header';
import { checkNetSize, MAX_NETS } from './limits';
import { NetReader } from './net';
import { NodeTable } from './nodes';
import type { Parasitics } from './parasitics';
import { UnitCheck } from './plausible';
import { Scanner } from './scanner';

export function isSpef(text: string): boolean {
  return /^[ \t]*\*(SPEF|DESIGN|C_UNIT|D_NET)\b/im.test(text.slice(0, 100_000));
}

export function readSpef(file: SourceFile): Parasitics {
  return unflatten(readFlatSpef(file));
}

export function readFlatSpef(file: SourceFile): FlatParasitics {
  const scanner = new Scanner(file);
  const groups = new NoticeGroups(file.name);
  const header = readHeader(scanner, groups);
  const nodes = new NodeTable(scanner, header.nameMap);
  const couplings = new Couplings(nodes);
  const reader = new NetReader(scanner, header, nodes, couplings, groups);
  const supplies = new Set(header.supplyNets.map((word) => unescapeName(nodes.expand(word))));
  const drafts: NetDraft[] = [];
  const byName = new Map<string, NetDraft>();
  while (scanner.word !== '') {
    const { keyword, line } = scanner;
    if (!NET_KEYWORDS.has(keyword)) throw scanner.unexpected('*D_NET');
    if (drafts.length === MAX_NETS)
      throw scanner.error(`The file is over the limit of ${MAX_NETS.toLocaleString('en')} nets.`);
    scanner.take();
    const net = new NetDraft(drafts.length, nodes.expand(scanner.takeData("a net's name")), line, groups);
    if (keyword.endsWith('PNET') || supplies.has(net.name)) {
      skipNet(scanner, net);
      supplies.add(net.name);
      continue;
    }
    register(net, byName, scanner);
    drafts.push(net);
    if (keyword === '*D_NET') reader.readDetailed(net);
    else reader.readReduced(net);
  }
  if (drafts.length === 0) throw scanner.error('The file has no signal nets.');

  couplings.place(drafts, byName, supplies);
  const [flattener, units] = [new NetFlattener(), new UnitCheck()];
  let isCoupled = false;
  for (const draft of drafts) {
    const net = draft.finish(couplings.of(draft.index));
    checkNetSize(net, file.name);
    units.add(net.wire);
    flattener.add(net);
    isCoupled ||= net.wire.couplings.length > 0;
  }

  const notices = [...units.notices(file.name), ...groups.list()];
  if (!isCoupled) {
    const message = 'The file has no coupling capacitors, so there is no crosstalk to show. Extract it with coupling.';
    notices.unshift({ file: file.name, message });
  }
  const { design, divider, busBrackets, pinCapsIncluded } = header;
  return { design, divider, busBrackets, pinCapsIncluded, nets: flattener.finish(), notices };
}

function skipNet(scanner: Scanner, net: NetDraft): void {
  while (scanner.keyword !== '*END') {
    if (scanner.word === '' || NET_KEYWORDS.has(scanner.keyword)) {
      throw scanner.unexpected(`the *END of net ${clipped(net.name)}`);
    }
    scanner.take();
  }
  scanner.take();
  net.note('Power, ground and physical nets, taken as ideal ground');
}

/** `a\[0\]` and `a[0]` are different nets. Where a file has both, the escaped one keeps its escapes. */
function register(net: NetDraft, byName: Map<string, NetDraft>, scanner: Scanner): void {
  const twin = byName.get(net.name);
  if (twin) {
    const escaped = net.spelling === net.name ? twin : net;
    if (twin.spelling === net.spelling || byName.has(escaped.spelling)) {
      throw scanner.error(`Net ${clipped(net.name)} is already defined, on line ${twin.line}.`, net.line);
    }
    escaped.name = escaped.spelling;
    escaped.note('Nets that differ from another only in escaping, named with their escapes');
    byName.set(twin.name, twin);
  }
  byName.set(net.name, net);
}
