/** Where else each paper's method is to be found, for its card and for the manual's table of papers. */
export interface Place {
  /** Views and ids. */
  readonly shownIn: string;
  /** Names of built-in examples. */
  readonly examples: readonly string[];
}

const at = (shownIn: string, ...examples: string[]): Place => ({ shownIn, examples });

export const PLACES: Readonly<Record<string, Place>> = {
  'dartu-worst-case-delay': at('Waveforms; `peak-alignment` and `coupled-ceff` in Compare', 'doubled-capacitor'),
  'viswanathan-lattice': at('Convergence and Lattice; model `switch-factor`', 'two-answers', 'lattice'),
  'chen-convergence': at('Cobweb and Bounds; the `theta` models', 'unstable-fixpoint', 'oscillation'),
  'ringe-iterative-sta': at('Bounds; model `active-coupling`', 'five-analyses'),
  'chen-time-slots': at('Slot noise and `analyze`; model `time-slots`', 'gaps-in-a-window'),
  'avot-hitas': at('Observable; model `stability-intervals`', 'clock-phases'),
  'zhou-latches': at('Clocking', 'latch-violation'),
  'li-xtalkdelay': at('Paths, and its SPICE button; `paths`', 'routed-design'),
  'kuhlmann-noise-metric': at('`devgan` and `kuhlmann` in Compare', 'estimates'),
  'agarwal-dcc': at('Delay change curve; `two-pole`, `two-pi` and `analytic-dcc` in Compare', 'opposing-pair'),
  'avot-miller-elmore': at('`miller` and `miller-speedup` in Compare', 'weak-victim'),
  'chen-quadratic-dcc': at('Statistics; `quadratic-dcc` in Compare', 'uncertain-arrivals'),
  'gandikota-corners': at('Corners and `corners`; a drawing’s R and C', 'fast-corner', 'inside-corner'),
  'tutuianu-driver-models': at('Driver; driver model `tutuianu`', 'table-driver'),
  'tsai-dynamic-noise': at('Dynamic noise', 'dynamic-noise'),
  'choi-alignment': at('Driver model `choi`, marked in Dynamic noise', 'dynamic-noise'),
  'su-noise-ceff': at('Glitch', 'two-glitches'),
  'hashimoto-equivalent-waveform': at('Receiver; the toggle in Paths', 'noisy-receiver'),
  'nazarian-sensitivity': at('Receiver', 'noisy-receiver'),
  'jain-base-waveforms': at('Base waveforms', 'noisy-receiver'),
  'chen-true-noise': at('Logic; `lumped` in Compare', 'false-noise', 'logic-glitch'),
  'palla-tendency-graph': at('Aggressor set', 'realizable-set'),
  'xiao-functional-correlation': at(
    'True paths, `true-paths` and Skew windows; a design’s required times',
    'false-path',
    'skew-windows',
  ),
};
