export const FIXPOINT_TERMS: Readonly<Record<string, string>> = {
  pass: 'One round of the iteration: find the noise that the present windows allow, then the windows that this noise gives.',
  fixpoint:
    'A set of windows that a pass leaves unchanged, $W = F(W)$. The windows and the noise agree with each other.',
  'from below':
    'Starting the iteration with no noise. Under a monotone model the windows only widen, up to the least fixpoint.',
  'from above':
    'Starting the iteration with all possible noise. Under a monotone model the windows only narrow, down to the greatest fixpoint.',
  'least fixpoint': 'The self-consistent answer with the narrowest windows. Every other fixpoint contains it.',
  'greatest fixpoint': 'The self-consistent answer with the widest windows. It contains every other fixpoint.',
  hysteresis: 'An outcome that depends on where you came from, as well as on where you are.',
  'active coupling': 'A coupling whose two windows overlap, so that the model lets it change their delays.',
  join: 'The lowest fixpoint whose windows contain those of two others.',
  lattice: 'An ordered set in which any two members have a lowest member above both, and a highest member below both.',
  monotone: 'A model is monotone if wider windows going into a pass never give narrower windows coming out.',
  'overlap function':
    'The share $\\theta$ of an aggressor’s full effect that counts, from 0 to 1, given how far two windows overlap.',
  cobweb:
    'A picture of iteration. Go up or down to the curve for the next value, across to the diagonal to feed it back in, and repeat.',
  'unstable fixpoint': "A fixpoint where the slope $|f'|$ is above 1, so that each pass makes a small error larger.",
};
