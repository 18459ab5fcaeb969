import { driverMethod } from '../driver-method';
import type { Method } from '../method';
import { linearSum, publishedSu, su } from './su';
import { tutuianu } from './tutuianu';

export const TABLE_METHODS: readonly Method[] = [driverMethod(tutuianu), linearSum, publishedSu, su];
