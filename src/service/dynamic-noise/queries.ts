export const DYNAMIC_NOISE_QUERIES = {};
