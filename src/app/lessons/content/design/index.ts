import type { Lesson } from '../../lesson';
import { routedDesign } from './routed-design';

export const DESIGN_LESSONS: readonly Lesson[] = [routedDesign];
