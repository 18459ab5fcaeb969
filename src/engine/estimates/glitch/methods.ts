import type { Method } from '../method';
import { chargeSharing } from './charge-sharing';
import { devgan } from './devgan';
import { kuhlmann } from './kuhlmann';
import { lumped } from './lumped';
import { twoPi } from './two-pi';
import { twoPole } from './two-pole';

export const GLITCH_METHODS: readonly Method[] = [chargeSharing, lumped, devgan, kuhlmann, twoPole, twoPi];
