import type { Method } from '../../estimates/method';
import { driverMethod } from '../driver-method';
import { linearSum, publishedSu, su } from './su';
import { tutuianu } from './tutuianu';

export const TABLE_METHODS: readonly Method[] = [driverMethod(tutuianu)];

export const COMBINED_GLITCH_METHODS: readonly Method[] = [linearSum, publishedSu, su];
