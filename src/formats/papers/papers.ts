/** The papers whose methods the engine holds. This list is light; their cards are in `src/service/papers`. */
import type { Topic } from '../../engine/circuit/topics';

export interface Paper {
  readonly topic: Topic;
  /** What a menu or a sentence calls it. */
  readonly name: string;
  readonly authors: string;
  readonly title: string;
}

/** By id, in reading order. Addresses and lesson files hold the ids. */
export const PAPERS: Readonly<Record<string, Paper>> = {
  'dartu-worst-case-delay': {
    topic: 'waveforms',
    name: 'Dartu and Pileggi',
    authors: 'Florentin Dartu and Lawrence T. Pileggi',
    title: 'Calculating Worst-Case Gate Delays Due to Dominant Capacitance Coupling',
  },
  'viswanathan-lattice': {
    topic: 'fixpoints',
    name: 'Viswanathan',
    authors: 'R. Viswanathan',
    title: 'Application of Lattice Theory to Timing Analysis with Cross Talk',
  },
  'chen-convergence': {
    topic: 'fixpoints',
    name: 'Chen, Kukimoto, Teng and Keutzer',
    authors: 'Pinhong Chen, Yuji Kukimoto, Chin-Chi Teng and Kurt Keutzer',
    title: 'On Convergence of Switching Windows Computation in Presence of Crosstalk Noise',
  },
  'ringe-iterative-sta': {
    topic: 'windows',
    name: 'Ringe, Lindenkreuz and Barke',
    authors: 'Matthias Ringe, Thomas Lindenkreuz and Erich Barke',
    title: 'Static Timing Analysis Taking Crosstalk into Account',
  },
  'chen-time-slots': {
    topic: 'windows',
    name: 'Chen, Kukimoto and Keutzer',
    authors: 'Pinhong Chen, Yuji Kukimoto and Kurt Keutzer',
    title: 'Refining Switching Window by Time Slots for Crosstalk Noise Calculation',
  },
  'avot-hitas': {
    topic: 'windows',
    name: 'Avot and others',
    authors: 'G. Avot, A. Greiner, M.-M. Louërat, K. Dioury, A. Lester and A. Debreil',
    title: 'Use of Multi-Phase Stability Intervals to handle Crosstalk with the Timing Analyzer HiTAS',
  },
  'zhou-latches': {
    topic: 'windows',
    name: 'Zhou',
    authors: 'Hai Zhou',
    title: 'Timing Verification with Crosstalk for Transparently Latched Circuits',
  },
  'li-xtalkdelay': {
    topic: 'design',
    name: 'Li and others',
    authors: 'Yinghua Li, Rajeev Murgai, Takashi Miyoshi and Ashwini Verma',
    title: 'XTalkDelay: A Crosstalk-aware Timing Analysis Tool for Chip-level Designs',
  },
  'kuhlmann-noise-metric': {
    topic: 'estimates',
    name: 'Kuhlmann, Sapatnekar and Parhi',
    authors: 'Martin Kuhlmann, Sachin S. Sapatnekar and Keshab K. Parhi',
    title: 'Efficient Crosstalk Estimation',
  },
  'agarwal-dcc': {
    topic: 'estimates',
    name: 'Agarwal and others',
    authors: 'Kanak Agarwal, Yu Cao, Takashi Sato, Dennis Sylvester and Chenming Hu',
    title: 'Efficient Generation of Delay Change Curves for Noise-Aware Static Timing Analysis',
  },
  'avot-miller-elmore': {
    topic: 'estimates',
    name: 'Avot and Louërat',
    authors: 'Grégoire Avot and Marie-Minerve Louërat',
    title: 'Models for Delay Estimation taking into account both Cross-Talk and Wire Resistance for Timing Analysis',
  },
  'chen-quadratic-dcc': {
    topic: 'variation',
    name: 'Chen and Hajjar',
    authors: 'Tom Chen and Amjad Hajjar',
    title:
      'Analyzing Statistical Timing Behavior of Coupled Interconnects Using Quadratic Delay Change Characteristics',
  },
  'gandikota-corners': {
    topic: 'variation',
    name: 'Gandikota, Blaauw and Sylvester',
    authors: 'Ravikishore Gandikota, David Blaauw and Dennis Sylvester',
    title: 'Interconnect Performance Corners considering Crosstalk Noise',
  },
  'tutuianu-driver-models': {
    topic: 'gates',
    name: 'Tutuianu and Baldick',
    authors: 'Bogdan Tutuianu and Ross Baldick',
    title: 'Driver Models For Timing And Noise Analysis',
  },
  'tsai-dynamic-noise': {
    topic: 'gates',
    name: 'Tsai and Marek-Sadowska',
    authors: 'Chung-Kuan Tsai and Malgorzata Marek-Sadowska',
    title: 'Modeling Crosstalk Induced Delay',
  },
  'choi-alignment': {
    topic: 'gates',
    name: 'Choi, Dartu and Roy',
    authors: 'Seung Hoon Choi, Florentin Dartu and Kaushik Roy',
    title: 'Timed Pattern Generation for Noise-on-Delay Calculation',
  },
  'su-noise-ceff': {
    topic: 'gates',
    name: 'Su and others',
    authors: 'Haihua Su, David Widiger, Chandramouli Kashyap, Frank Liu and Byron Krauter',
    title:
      'A Noise-Driven Effective Capacitance Method With Fast Embedded Noise Rule Calculation for Functional Noise Analysis',
  },
  'hashimoto-equivalent-waveform': {
    topic: 'gates',
    name: 'Hashimoto, Yamada and Onodera',
    authors: 'Masanori Hashimoto, Yuji Yamada and Hidetoshi Onodera',
    title: 'Equivalent Waveform Propagation for Static Timing Analysis',
  },
  'nazarian-sensitivity': {
    topic: 'gates',
    name: 'Nazarian and others',
    authors: 'Shahin Nazarian, Massoud Pedram, Emre Tuncer and Tao Lin',
    title: 'Sensitivity-Based Gate Delay Propagation in Static Timing Analysis',
  },
  'jain-base-waveforms': {
    topic: 'gates',
    name: 'Jain, Blaauw and Zolotov',
    authors: 'Amit Jain, David Blaauw and Vladimir Zolotov',
    title: 'Accurate Delay Computation for Noisy Waveform Shapes',
  },
  'chen-true-noise': {
    topic: 'logic',
    name: 'Chen and Keutzer',
    authors: 'Pinhong Chen and Kurt Keutzer',
    title: 'Towards True Crosstalk Noise Analysis',
  },
  'palla-tendency-graph': {
    topic: 'logic',
    name: 'Palla and others',
    authors: 'Murthy Palla, Klaus Koch, Jens Bargfrede, Manfred Glesner and Walter Anheier',
    title: 'Reduction of Crosstalk Pessimism Using Tendency Graph Approach',
  },
  'xiao-functional-correlation': {
    topic: 'logic',
    name: 'Xiao',
    authors: 'Tong Xiao',
    title: 'Functional Correlation Analysis in Crosstalk Induced Critical Paths Identification',
  },
};
