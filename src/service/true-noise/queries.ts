export const TRUE_NOISE_QUERIES = {};
